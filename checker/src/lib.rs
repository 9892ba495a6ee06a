//! The parsers and the elaborating typing judgement of jref.
