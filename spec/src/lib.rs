//! What the languages of jref are: syntax trees, types, dialects, rules and the library.
