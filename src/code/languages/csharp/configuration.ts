/** Matches the start of a path that ends with the whole configuration. */
export const CONFIGURATION = String.raw`(^|\.)_?([cC]onfiguration|[cC]onfig|ConfigurationBuilder\(\).*Build\(\))`;
