//! A reference checker for Java before generics.
