//! The grammar's demands.

rules! { Grammar with Syntax;
    /// A file is a sentence of its dialect's grammar.
    GRAMMAR "grammar" [javas: stated, java: "18", jmm: "2", jm: "2", mocha: "3"] => "text ⇝ JavaS" {
        /// The tokens follow the grammar.
        SYNTAX "syntax" [javas: stated, java: "18", jmm: "2", jm: "2", mocha: "3"] "the tokens form a program";
    }
}
