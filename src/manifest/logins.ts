/** GitHub shows whatever a deleted account did under this login. */
export const DELETED_ACCOUNT = 'ghost';

/** Copilot is the one bot whose login does not say so. */
export const isBot = (login: string): boolean => /\[bot\]$|^copilot$/i.test(login);

/** The login of an account as GitHub describes it. Any other bot with a plain name gets the suffix, so that it passes for no person. */
export function loginOf(user: { login: string; type?: string } | null | undefined): string {
  if (!user) return DELETED_ACCOUNT;
  return user.type === 'Bot' && !isBot(user.login) ? `${user.login}[bot]` : user.login;
}

/** Managed accounts have an underscore, and old ones hyphens anywhere. The published schema knows of neither. */
export function portabilityCaveat(login: string | undefined): string | undefined {
  if (login === undefined || /^[a-z\d](?:-?[a-z\d])*$/i.test(login)) return undefined;
  return `the published ai-audit/v1 schema does not allow the login "${login}", so other verifiers will refuse this manifest`;
}
