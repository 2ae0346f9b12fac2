import { Hono, type Context } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { inFile, InputError } from '../core/errors.js';
import { isObject, parseJson, type JsonObject } from '../core/json.js';
import { describeLimit } from '../core/limits.js';
import { joinKeySets, type Providers } from '../evidence/key-set.js';
import { verifyUnderProviders, type ReceiptContent } from '../evidence/provider-receipt/receipt.js';
import { verifySkillChain } from '../evidence/skill-chain/chain.js';

const BODY_LIMIT = { bytes: 1024 * 1024, subject: 'a request body' };

async function bodyOf(context: Context): Promise<JsonObject> {
  const bytes = new Uint8Array(await context.req.arrayBuffer());
  const body = inFile('the body', () => parseJson(bytes));
  if (!isObject(body)) throw new InputError('the body is not a JSON object');
  return body;
}

function optionalText(body: JsonObject, key: string): string | undefined {
  const value = body[key];
  if (value === undefined || typeof value === 'string') return value;
  throw new InputError(`"${key}" is not a string`);
}

/** The HTTP routes of the APAI and provider-receipt specifications. */
export function specRoutes(providers: Providers, receipts: ReadonlyMap<string, unknown>): Hono {
  const verify = async (receipt: unknown, content?: ReceiptContent) =>
    (await verifyUnderProviders(receipt, providers, content)).result;
  const limited = bodyLimit({
    maxSize: BODY_LIMIT.bytes,
    // The rest of the body goes unread, so the connection cannot carry another request.
    onError: (context) =>
      context.json({ error: `the body is larger than ${describeLimit(BODY_LIMIT)}` }, 413, {
        connection: 'close',
      }),
  });
  const only = (method: string) => (context: Context) =>
    context.json({ error: `this route takes ${method}` }, 405, { allow: method });

  const app = new Hono();
  app
    .post('/api/provenance/verify', limited, async (context) =>
      context.json(verifySkillChain((await bodyOf(context)).chain)),
    )
    .all(only('POST'))
    .post('/v1/receipts/verify', limited, async (context) => {
      const body = await bodyOf(context);
      if (!isObject(body.receipt)) throw new InputError('the body has no "receipt" object');
      return context.json(
        await verify(body.receipt, {
          prompt: optionalText(body, 'prompt'),
          output: optionalText(body, 'output'),
        }),
      );
    })
    .all(only('POST'))
    .get('/v1/receipts/keys', (context) => context.json(joinKeySets(providers)))
    .all(only('GET'))
    .get('/v1/receipts/:id/verify', async (context) => {
      const receipt = receipts.get(context.req.param('id'));
      return receipt
        ? context.json(await verify(receipt))
        : context.json({ error: 'no article holds a receipt with that id' }, 404);
    })
    .all(only('GET'))
    .onError((error, context) =>
      error instanceof InputError
        ? context.json({ error: error.message, hint: error.hint }, 400)
        : context.json({ error: 'the request could not be handled' }, 500),
    );
  return app;
}
