import { containedPath } from '../../core/paths.js';

/** A site's folder, as far as recognising it takes. */
export interface SiteFiles {
  has: (path: string) => boolean;
  /** Empty if there is no such file. */
  text: (path: string) => string;
}

export const withoutComments = (config: string): string => config.replace(/^\s*(#|\/\/).*/gm, '');

/** A folder that a config in any of these languages names. It may be code, which is not run. */
export const setting = (config: string, key: string): string | undefined =>
  containedPath(
    new RegExp(String.raw`\b${key}["']?\s*[:=]\s*["']?([\w./-]+)`, 'i').exec(
      withoutComments(config),
    )?.[1] ?? '',
  );

/** In YAML or TOML, where a key further in is some other address. */
export const addressInData = (config: string, key: string): string | undefined =>
  new RegExp(
    String.raw`(?:^|[{,]\s*"|^\s+")${key}"?[^\S\n]*[:=][^\S\n]*["']?([^\s"'#]+)`,
    'im',
  ).exec(config)?.[1];

/** `null` where the value is no plain string. */
export function addressInCode(config: string, key: string): string | null | undefined {
  const value = new RegExp(String.raw`(?:^|[{,])\s*["']?${key}["']?\s*(?::\s*(.*)|[,}])`, 'm').exec(
    withoutComments(config),
  );
  return value ? (/^["'`]([^"'`$]*)["'`]/.exec(value[1] ?? '')?.[1] ?? null) : undefined;
}
