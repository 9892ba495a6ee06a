//! A step in words: its redex with the values that its operands became, and what it changed.

use jref_opsem::{Change, Contents, Datum, Machine, Phrase, Step};
use jref_spec::javaa::ExpA::{self, *};
use jref_spec::javaa::{StmtA, VarA, print};
use jref_spec::rules::steps::*;
use jref_spec::types::VarType;

use crate::render::abridge;

const WIDTH: usize = 72;

/// A primitive as its literal, a string as its text, and any other reference as its address.
pub fn datum(machine: &Machine, datum: Datum) -> String {
    match datum {
        Datum::Void => "void".into(),
        Datum::Prim(prim) => print::prim(prim),
        Datum::Null => "null".into(),
        Datum::Object { address, ty } => {
            match (ty == VarType::STRING).then(|| machine.object(address)).flatten().map(|it| it.contents) {
                Some(Contents::Text(text)) => {
                    let start: String = text.chars().take(24).collect();
                    format!("{start:?}{}", if start.len() < text.len() { "…" } else { "" })
                }
                _ => address.to_string(),
            }
        }
    }
}

/// The redex of `step`, given the machine as it was before.
pub fn redex(machine: &Machine, step: &Step) -> String {
    let Some(frame) = machine.innermost_frame(step.thread) else {
        return String::new();
    };
    let operands: Vec<_> = frame.operands.iter().map(|&value| datum(machine, value)).collect();
    let locals: Vec<_> = frame.locals.iter().map(|local| local.name.as_str()).collect();
    let redex = Redex { operands: &operands, locals: &locals };
    let text = match step.redex {
        _ if [STEP_DISCARD, STEP_PROPAGATE, STEP_UNCAUGHT, STEP_FINISH].contains(&step.rule) => {
            operands.last().cloned()
        }
        Phrase::Exp(exp) => redex.exp(&exp.kind),
        Phrase::Stmt(stmt) => redex.stmt(&stmt.kind),
        Phrase::Implicit => None,
    };
    let source = || step.location.as_ref().map_or("", |location| location.file.slice(location.span));
    abridge(text.as_deref().unwrap_or_else(source), WIDTH)
}

/// The frame that holds a redex. The redex's operands are the frame's last.
struct Redex<'a> {
    operands: &'a [String],
    locals: &'a [&'a str],
}

impl Redex<'_> {
    fn last(&self, count: usize) -> Option<&[String]> {
        self.operands.get(self.operands.len().checked_sub(count)?..)
    }

    fn var(&self, var: &VarA, values: &[String]) -> Option<String> {
        Some(match (var, values) {
            (VarA::IdA(local), _) => self.locals.get(local.0 as usize)?.to_string(),
            (VarA::FieldA(_, class, name), [object, ..]) => format!("{object}.[{class}]{name}"),
            (VarA::AccessA(..), [array, index, ..]) => format!("{array}[{index}]"),
            (VarA::StaticA(class, name), _) => format!("{class}::{name}"),
            _ => return None,
        })
    }

    fn assignment(&self, var: &VarA) -> Option<String> {
        let values = self.last(var.operands().count() + 1)?;
        Some(format!("{} = {}", self.var(var, values)?, values.last()?))
    }

    fn exp(&self, exp: &ExpA) -> Option<String> {
        let values = self.last(if let ConditionalA(..) = exp { 1 } else { exp.operands().count() })?;
        Some(match (exp, values) {
            (ExpA::VarA(var), _) => self.var(var, values)?,
            (SetA(var, _), _) => self.assignment(var)?,
            (CallA(_, _, name, _), [receiver, args @ ..]) => {
                format!("{receiver}.{name}({})", args.join(", "))
            }
            (DirectCallA(_, target, _), [receiver, args @ ..]) => {
                format!("{receiver}.{}::{}({})", target.class, target.name, args.join(", "))
            }
            (StaticCallA(target, _), args) => {
                format!("{}::{}({})", target.class, target.name, args.join(", "))
            }
            (NewClassA(class, _), _) => format!("new {class}"),
            (NewArrayA(ty, _, empty), sizes) => {
                format!("new {ty}[{}]{}", sizes.join("]["), "[]".repeat(*empty as usize))
            }
            (ArrayOfA(ty, _), elements) => format!("new {ty}[] {{{}}}", elements.join(", ")),
            (LengthA(_), [array]) => format!("{array}.length"),
            (UnaryA(op, _), [operand]) => format!("{}({operand})", op.spelling()),
            (BinaryA(op, ..), [left, right]) => format!("{left} {} {right}", op.spelling()),
            (SameA(..), [left, right]) => format!("{left} === {right}"),
            (ConvertA(ty, _), [operand]) => format!("{ty}({operand})"),
            (CastA(ty, _), [operand]) => format!("({ty}) {operand}"),
            (InstanceOfA(_, ty), [operand]) => format!("{operand} instanceof {ty}"),
            (ConcatA(_), parts) => format!("concat({})", parts.join(", ")),
            (ConditionalA(..), [condition]) => format!("{condition} ? … : …"),
            (_, []) => print::exp(exp, &[]),
            _ => return None,
        })
    }

    fn stmt(&self, stmt: &StmtA) -> Option<String> {
        let value = || self.operands.last();
        Some(match stmt {
            StmtA::AssignA(var, _) => self.assignment(var)? + ";",
            StmtA::IfA(..) => format!("if ({}) …", value()?),
            StmtA::WhileA(..) => format!("while ({}) …", value()?),
            StmtA::SwitchA(_) => format!("switch ({}) …", value()?),
            StmtA::ReturnA(exp) if exp.kind == VoidA => "return;".into(),
            StmtA::ReturnA(_) => format!("return {};", value()?),
            StmtA::ThrowA(_) => format!("throw {};", value()?),
            _ => return None,
        })
    }
}

/// The value that the redex became, given the machine as it is after `step`.
pub fn value(machine: &Machine, step: &Step) -> Option<String> {
    let goes_elsewhere =
        [STEP_IF_TRUE, STEP_IF_FALSE, STEP_DISCARD, STEP_RAISE, STEP_EXHAUSTED, STEP_BLOCK, STEP_FINISH];
    let changes_frame = step.changes.iter().any(|change| matches!(change, Change::Entered | Change::Left(_)));
    let is_value =
        matches!(step.redex, Phrase::Exp(_)) && !changes_frame && !goes_elsewhere.contains(&step.rule);
    step.last_operand.filter(|&value| is_value && value != Datum::Void).map(|value| datum(machine, value))
}

/// What `step` changed, output aside, given the machine as it is afterwards.
pub fn changes(machine: &Machine, step: &Step) -> Vec<String> {
    let show = |value| datum(machine, value);
    let change = |change: &Change| {
        Some(match change {
            Change::Local(local) => format!("{} ↦ {}", local.name, show(local.value?)),
            Change::Field(object, field) => {
                format!("{object}.[{}]{} ↦ {}", field.class, field.name, show(field.value))
            }
            Change::Static(field) => format!("{}::{} ↦ {}", field.class, field.name, show(field.value)),
            Change::Elements(array, at, values) if let [value] = values[..] => {
                format!("{array}[{at}] ↦ {}", show(value))
            }
            Change::Elements(array, at, values) => format!("{array}[{at}..{}] is written", at + values.len()),
            Change::Allocated(object, ty) if step.rule != STEP_TEXT && step.rule != STEP_CONCAT => {
                format!("{object} is a new {ty}")
            }
            Change::Entered => "a frame begins".into(),
            Change::Left(None | Some(Datum::Void)) => "a frame ends".into(),
            Change::Left(Some(result)) => format!("a frame ends with {}", show(*result)),
            Change::Started(object) => format!("the thread {object} starts"),
            _ => return None,
        })
    };
    let failed = step.failed_check.map(|check| format!("{check} fails"));
    failed.into_iter().chain(step.changes.iter().filter_map(change).take(12)).collect()
}
