import {
  decodeFunctionResult,
  encodeDeployData,
  encodeFunctionData,
  erc6492SignatureValidatorAbi,
  erc6492SignatureValidatorByteCode,
  hashMessage,
  isErc6492Signature,
  namehash,
  parseAbi,
  toFunctionSelector,
  toHex,
  type Hex,
} from 'viem';
import { packetToBytes } from 'viem/ens';
import type { Chain } from '../../checks/engine/ports.js';
import { memoize } from '../../core/async.js';
import { Outage, unlessInvalid } from '../../core/errors.js';
import { isObject, parseJson, stringAt, valueAt } from '../../core/json.js';
import type { Http } from '../http/client.js';

const UNIVERSAL_RESOLVER = '0xeeeeeeee14d718c2b47d9923deab1335e144eeee';
const ENS_ABI = parseAbi([
  'function resolveWithGateways(bytes name, bytes data, string[] gateways) view returns (bytes, address)',
  'function addr(bytes32 node) view returns (address)',
]);
const OFFCHAIN_LOOKUP = '0x556f1830';
/** The universal resolver's own ways of saying that a name has no address. Any other revert says nothing. */
const NO_ADDRESS = [
  'ResolverNotFound(bytes)',
  'ResolverNotContract(bytes,address)',
  'UnsupportedResolverProfile(bytes4)',
].map((error) => toFunctionSelector(error));

/** Gateways wrap a node's error in their own, and some nodes put a word before the bytes. */
function revertDataIn(error: unknown): string {
  if (typeof error === 'string') return /0x[0-9a-f]*$/i.exec(error)?.[0].toLowerCase() ?? '';
  return isObject(error) ? revertDataIn(error.data ?? error.originalError) : '';
}

/** In hex: three words, for an empty record and its resolver. */
const SHORTEST_ANSWER = 2 + 3 * 64;

type Answer = { result: Hex } | { reverted: string };

/**
 * viem encodes, but the calls are ours: its `verifyMessage` answers `false` when the endpoint
 * fails, which would turn an outage into a forged signature.
 */
export function openChain(rpcUrl: string, http: Http): Chain {
  async function call(method: string, subject: unknown): Promise<Answer> {
    const request = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params: [subject, 'latest'] });
    const { status, body } = await http(rpcUrl, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: request,
    });
    const answer = unlessInvalid(() => parseJson(body));
    const result = stringAt(answer, 'result');
    if (result !== undefined && /^0x[0-9a-f]*$/i.test(result)) return { result: result as Hex };
    const code = valueAt(answer, 'error', 'code');
    if (
      method === 'eth_call' &&
      (code === 3 || /revert/i.test(stringAt(answer, 'error', 'message') ?? ''))
    ) {
      return { reverted: revertDataIn(valueAt(answer, 'error')) };
    }
    // Its message is left out, since endpoints quote the API key in theirs.
    throw new Outage(
      `the RPC endpoint gave no answer (HTTP ${status}${typeof code === 'number' ? `, code ${code}` : ''})`,
    );
  }

  async function resolveName(typed: string): Promise<string | undefined> {
    const name = typed.toLowerCase();
    const query = encodeFunctionData({
      abi: ENS_ABI,
      functionName: 'addr',
      args: [namehash(name)],
    });
    const data = encodeFunctionData({
      abi: ENS_ABI,
      functionName: 'resolveWithGateways',
      args: [toHex(packetToBytes(name)), query, []],
    });
    const answer = await call('eth_call', { to: UNIVERSAL_RESOLVER, data });
    if ('reverted' in answer) {
      if (NO_ADDRESS.some((selector) => answer.reverted.startsWith(selector))) return undefined;
      if (!answer.reverted.startsWith(OFFCHAIN_LOOKUP))
        throw new Outage(
          `the look-up of ${name} was reverted, and not with an error that says it has no address`,
          'Try again, or set another `rpc-url`.',
        );
      throw new Outage(
        `${name} is resolved off chain, at a URL of its owner's choosing, which is not followed`,
        'Put the address itself in author.wallet.',
      );
    }
    if (answer.result.length < SHORTEST_ANSWER)
      throw new Outage(
        "the RPC endpoint's chain has no ENS",
        'Set `rpc-url` to an Ethereum mainnet endpoint.',
      );
    const [record] = decodeFunctionResult({
      abi: ENS_ABI,
      functionName: 'resolveWithGateways',
      data: answer.result,
    });
    return record.length === 66 && BigInt(record) !== 0n ? `0x${record.slice(-40)}` : undefined;
  }

  return {
    resolveName: memoize(resolveName),
    async askWallet(address, message, signature) {
      if (!isErc6492Signature(signature as Hex)) {
        const code = await call('eth_getCode', address);
        if ('result' in code && code.result === '0x') return 'no-contract';
      }
      const data = encodeDeployData({
        abi: erc6492SignatureValidatorAbi,
        bytecode: erc6492SignatureValidatorByteCode,
        args: [address as Hex, hashMessage({ raw: message }), signature as Hex],
      });
      const answer = await call('eth_call', { data });
      return 'result' in answer && /^0x0*1$/.test(answer.result) ? 'accepted' : 'refused';
    },
  };
}
