//! Whether an elaboration means anything.
//!
//! Some premises are lookups. With one of them off, the checker has nothing to put in the phrase's place but
//! `⊥`, the unknown type or a jump to nowhere. That such a program is stuck says little about the type system.

use jref_spec::javaa::{BodyA, ClassA, ExpA, Label, ProgramA, StmtA};
use jref_spec::types::{VT, VarType};
use jref_spec::{Node, sym};

/// Whether any phrase of the program has no meaning.
pub(super) fn is_lacking(program: &ProgramA) -> bool {
    program.classes().iter().any(class)
}

fn unknown(ty: VarType) -> bool {
    ty.simple().name() == Some(sym::UNKNOWN)
}

fn class(class: &ClassA) -> bool {
    class.interfaces.contains(&sym::UNKNOWN)
        || class.fields.iter().any(|field| unknown(field.ty))
        || class.methods.iter().any(|method| {
            method.locals.iter().map(|local| local.ty).chain(method.result).any(unknown)
                || matches!(&method.body, BodyA::Code(body) if body.iter().any(|it| stmt(it, &[])))
        })
}

fn exp(phrase: &Node<ExpA>) -> bool {
    let is_lacking = match phrase.kind {
        ExpA::UndefinedA => true,
        ExpA::NewArrayA(element, ..) => unknown(VT(element, 0)),
        ExpA::ArrayOfA(ty, _) | ExpA::CastA(ty, _) | ExpA::InstanceOfA(_, ty) | ExpA::ClassOfA(Some(ty)) => {
            unknown(ty)
        }
        _ => false,
    };
    is_lacking || phrase.kind.operands().any(exp)
}

/// `labels` are those of the statements around it.
fn stmt(phrase: &Node<StmtA>, labels: &[Label]) -> bool {
    let inner = |it: &Node<StmtA>| stmt(it, labels);
    match &phrase.kind {
        StmtA::BlockA(body) => body.iter().any(inner),
        StmtA::IfA(condition, then, otherwise) => exp(condition) || inner(then) || inner(otherwise),
        StmtA::AssignA(target, value) => target.operands().any(exp) || exp(value),
        StmtA::ExprA(value) | StmtA::ReturnA(value) | StmtA::ThrowA(value) => exp(value),
        StmtA::WhileA(value, body) | StmtA::SynchronizedA(value, body) => exp(value) || inner(body),
        StmtA::LabelA(label, body) => stmt(body, &[labels, &[*label]].concat()),
        StmtA::BreakA(label) => !labels.contains(label),
        StmtA::SwitchA(switch) => exp(&switch.selector) || switch.body.iter().any(inner),
        StmtA::TryA(body, handlers) => inner(body) || handlers.iter().any(|handler| inner(&handler.body)),
        StmtA::FinallyA(body, last) => inner(body) || inner(last),
    }
}
