//! The small-step machine of jref, with run-time typing and schedule search.
