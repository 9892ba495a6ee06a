//! Derivations: which rule concluded what, from which premises.

use jref_spec::javaa::{ExpA, LocalA, StmtA};
use jref_spec::rules::Rule;
use jref_spec::{Location, Node, Symbol};

/// One use of a typing rule.
#[derive(Clone, Debug)]
pub struct Derivation {
    /// The rule.
    pub rule: Rule,
    /// The phrase that it is about.
    pub location: Location,
    /// What it concludes.
    pub conclusion: Conclusion,
    /// What stands above the bar, in the order in which it was checked.
    pub premises: Vec<Premise>,
}

/// What stands above the bar of a [`Derivation`].
#[derive(Clone, Debug)]
pub enum Premise {
    /// Another judgement.
    Derived(Derivation),
    /// A named premise that holds.
    Held(Rule),
    /// A named premise that fails, and the diagnostic's message.
    Failed(Rule, String),
}

/// What a [`Derivation`] concludes. A phrase of more than a few lines comes without its elaboration.
#[derive(Clone, Debug)]
pub enum Conclusion {
    /// The phrase is well formed.
    Holds,
    /// The expression has this type, as the dialect writes it, and this elaboration.
    Exp(String, Option<Node<ExpA>>),
    /// The statement has this elaboration.
    Stmt(Option<Node<StmtA>>),
    /// The code of a method, constructor or initialiser is well typed.
    Member {
        /// The binary name of its class.
        class: Symbol,
        /// Its name in the source, or `<init>`, `<clinit>` or `<fields>`.
        name: Symbol,
        /// The locals that the elaborations above it refer to.
        locals: Vec<LocalA>,
    },
}

impl Derivation {
    /// Whether every premise holds, here and above.
    pub fn holds(&self) -> bool {
        self.premises.iter().all(|premise| match premise {
            Premise::Derived(derivation) => derivation.holds(),
            Premise::Held(_) => true,
            Premise::Failed(..) => false,
        })
    }
}
