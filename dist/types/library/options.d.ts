export interface ConnectOptions {
    /** Contact nothing. What needs the network becomes a caveat. */
    offline?: boolean;
    /** Each `FROM=TO`. */
    mirrors?: readonly string[];
    /** An Ethereum endpoint, for ENS names and contract wallets. */
    rpcUrl?: string;
    /** Where Bitcoin block headers come from. */
    esploraUrl?: string;
    /** `OWNER/NAME`: whose workflow has to have signed the receipts. */
    repository?: string;
    /** A Sigstore trust root's file, in place of the public one. */
    trustedRoot?: string;
}
export interface VerifyOptions extends ConnectOptions {
    /** The GitHub login of whoever proposes the articles. */
    prAuthor?: string;
    /** Judge what the committed HEAD would merge into this git ref, as the required check does. */
    base?: string;
    /** A config file, in place of `.github/ai-audit.yml`. */
    config?: string;
    /** The folder that holds the articles. Default: the config's `content-dir`, else `content`. */
    contentDir?: string;
    /** `I/N`: only this share of the articles. */
    shard?: string;
}
