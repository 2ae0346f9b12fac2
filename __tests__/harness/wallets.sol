// SPDX-License-Identifier: MIT
pragma solidity ^0.8.20;

/// ERC-1271. Like a Safe's, its signatures may run past 65 bytes, and its owner can change.
contract Wallet {
    address public owner;

    constructor(address first) {
        owner = first;
    }

    function handOver(address next) external {
        owner = next;
    }

    function isValidSignature(bytes32 hash, bytes calldata signature) external view returns (bytes4) {
        address signer = ecrecover(hash, uint8(signature[64]), bytes32(signature[:32]), bytes32(signature[32:64]));
        return signer == owner ? this.isValidSignature.selector : bytes4(0);
    }
}

/// Deploys a wallet at an address known beforehand, as ERC-6492 needs.
contract Factory {
    function create(address owner) external returns (Wallet) {
        return new Wallet{salt: 0}(owner);
    }
}

/// Answers as ENS's universal resolver does, for address records.
contract Names {
    mapping(bytes32 => address) private records;

    error ResolverNotFound(bytes name);

    function set(bytes32 node, address value) external {
        records[node] = value;
    }

    function resolveWithGateways(bytes calldata name, bytes calldata query, string[] calldata)
        external
        view
        returns (bytes memory, address)
    {
        address found = records[bytes32(query[4:36])];
        if (found == address(0)) revert ResolverNotFound(name);
        return (abi.encode(found), address(this));
    }
}
