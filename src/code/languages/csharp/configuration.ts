/** Matches the start of a path that ends with the whole configuration. */
export const CONFIGURATION = String.raw`(^|\.)_?([cC]onfiguration|[cC]onfig|ConfigurationBuilder\(\).*Build\(\))`;

/** Among the set-up calls, one that hands a whole section to code which cannot be seen. */
export const HANDS_SECTION = '<section>';
