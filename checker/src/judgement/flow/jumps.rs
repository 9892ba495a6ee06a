//! Jumps, and where they arrive.

use super::{Body, State};
use crate::judgement::prelude::*;

#[derive(Clone, Copy)]
pub enum TargetKind {
    /// A loop, with the label of its body.
    Loop(Label),
    Switch,
    /// A labelled statement, and whether it is a loop: that is then the next target.
    Named(Ident, bool),
}

/// A statement that a jump can leave.
#[derive(Clone, Copy)]
pub struct Target {
    pub kind: TargetKind,
    pub label: Label,
}

/// A jump on its way.
pub struct Exit {
    /// None for a `return`.
    pub label: Option<Label>,
    pub state: State,
    pub span: Span,
}

impl Body {
    pub fn new_label(&mut self) -> Label {
        self.labels.push(false);
        Label(self.labels.len() as u32 - 1)
    }

    pub fn use_label(&mut self, label: Label) {
        self.labels[label.0 as usize] = true;
    }

    /// Leaves the statement with this label, or the method.
    pub fn jump(&mut self, label: Option<Label>, span: Span) {
        let state = std::mem::replace(&mut self.state, State::unreachable());
        if let Some(label) = label {
            self.use_label(label);
        }
        if label.is_some() || !self.blank_fields.is_empty() {
            self.exits.push(Exit { label, state, span });
        }
    }

    /// Ends `stmt`, which began when there were `first_exit` exits: the jumps to `label` arrive.
    pub fn arrive(&mut self, label: Label, first_exit: usize, stmt: Node<StmtA>) -> Node<StmtA> {
        if !self.labels[label.0 as usize] {
            return stmt;
        }
        for exit in self.exits.extract_if(first_exit.., |exit| exit.label == Some(label)) {
            self.state.join(&exit.state);
        }
        stmt.span.with(StmtA::LabelA(label, Box::new(stmt)))
    }
}
