//! What is known of a method's control flow while it is judged: which statements can be reached
//! (JLS 14.20), which variables are assigned (JLS 16), and which exceptions can be thrown (JLS 11.2).

mod assignment;
mod bits;
mod exceptions;
mod jumps;
mod state;

use jref_spec::javaa::LocalA;
pub(super) use jumps::{Target, TargetKind};
pub(super) use state::{Branches, State};

use super::prelude::*;

/// A method under elaboration.
#[derive(Default)]
pub(super) struct Body {
    pub locals: Vec<LocalA>,
    /// The blank final fields that this code must assign. They are the first variables of a [`State`].
    pub blank_fields: Vec<FieldId>,
    pub state: State,
    /// What the boolean expression just judged leaves when true and when false, if that differs.
    pub branches: Option<Branches>,
    /// The enclosing statements that a jump can name, the innermost last.
    pub targets: Vec<Target>,
    /// Jumps whose target has not ended yet.
    pub exits: Vec<jumps::Exit>,
    /// For each label, whether a jump goes to it.
    labels: Vec<bool>,
    loop_depth: u32,
    final_assignments: Vec<assignment::FinalAssignment>,
    /// Checked exceptions that nothing has caught yet, and where they come from.
    pub thrown: Vec<Node<VarType>>,
    pub has_return: bool,
    /// This stretch of unreachable code has had its diagnostic.
    pub is_reported_unreachable: bool,
    /// A loop's condition or a jump is in error, so whether the method can complete is unknown.
    pub has_unknown_flow: bool,
}

impl Body {
    /// The body of a method that starts in `state`, with `this` as its first local if it has one.
    pub fn new(this: Option<VarType>, blank_fields: Vec<FieldId>, state: State) -> Body {
        let locals = this.map(|ty| LocalA { name: sym::THIS, ty, has_default: false }).into_iter().collect();
        Body { locals, blank_fields, state, ..Body::default() }
    }

    pub fn add_local(&mut self, name: Symbol, ty: VarType, has_default: bool) -> Local {
        self.locals.push(LocalA { name, ty, has_default });
        Local(self.locals.len() as u32 - 1)
    }

    /// The number of a local among the variables of a [`State`].
    pub fn bit(&self, local: Local) -> u32 {
        self.blank_fields.len() as u32 + local.0
    }

    /// The number of a field among the variables of a [`State`], if this code must assign it.
    pub fn field_bit(&self, field: FieldId) -> Option<u32> {
        self.blank_fields.binary_search(&field).ok().map(|at| at as u32)
    }
}
