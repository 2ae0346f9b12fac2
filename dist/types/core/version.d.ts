/** Written into every receipt. A test keeps it equal to the version in package.json. */
export declare const VERSION = "1.2.0";
