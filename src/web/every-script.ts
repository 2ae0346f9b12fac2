// The build replaces this with an import of each script that it has made, so none can be forgotten.
export {};
