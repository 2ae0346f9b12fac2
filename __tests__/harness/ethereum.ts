import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import solc from 'solc';
import { createTestClient, http, publicActions, walletActions } from 'viem';
import { foundry, mainnet } from 'viem/chains';
import { onCleanUp } from './scratch.js';

function compile() {
  const content = readFileSync('__tests__/harness/wallets.sol', 'utf8');
  const outputSelection = {
    '*': { '*': ['abi', 'evm.bytecode.object', 'evm.deployedBytecode.object'] },
  };
  const input = {
    language: 'Solidity',
    sources: { all: { content } },
    settings: { evmVersion: 'cancun', outputSelection },
  };
  return JSON.parse(solc.compile(JSON.stringify(input))).contracts.all;
}

async function startAnvil() {
  const anvil = spawn(process.execPath, ['node_modules/@foundry-rs/anvil/bin.mjs', '--port', '0'], {
    env: { ...process.env, TARGET_TOOL: 'anvil' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onCleanUp(() => anvil.kill());
  for await (const line of createInterface(anvil.stdout)) {
    const address = /^Listening on (\S+)/.exec(line)?.[1];
    if (!address) continue;
    setImmediate(() => anvil.stdout.resume());
    return `http://${address}`;
  }
  throw new Error('anvil did not start');
}

/** A real EVM node, with our contracts compiled for it and names resolved at ENS's own address. */
export async function startEthereum() {
  const url = await startAnvil();
  const contracts = compile();
  const client = createTestClient({
    mode: 'anvil',
    chain: foundry,
    transport: http(url),
    pollingInterval: 50,
  })
    .extend(publicActions)
    .extend(walletActions);
  const [account] = await client.getAddresses();

  const at = (name: string, address) => {
    const { abi } = contracts[name];
    const call = (functionName: string, args: unknown[]) => ({
      account,
      address,
      abi,
      functionName,
      args,
    });
    return {
      address,
      abi,
      send: async (method: string, ...args: unknown[]) =>
        client.waitForTransactionReceipt({ hash: await client.writeContract(call(method, args)) }),
      simulate: async (method: string, ...args: unknown[]) =>
        (await client.simulateContract(call(method, args))).result,
    };
  };

  const { address } = mainnet.contracts.ensUniversalResolver;
  await client.setCode({ address, bytecode: `0x${contracts.Names.evm.deployedBytecode.object}` });
  return {
    url,
    names: at('Names', address),
    async deploy(name: string, ...args: unknown[]) {
      const { abi, evm } = contracts[name];
      const hash = await client.deployContract({
        account,
        abi,
        bytecode: `0x${evm.bytecode.object}`,
        args,
      });
      return at(name, (await client.waitForTransactionReceipt({ hash })).contractAddress);
    },
  };
}
