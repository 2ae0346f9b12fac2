// Only this export, so that the package's API client stays out of the bundle that every run loads.
export { context } from '@actions/github';
