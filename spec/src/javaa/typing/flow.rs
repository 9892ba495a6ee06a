//! `A ⊢ s ▷ A′`: a local is assigned before it is read, a break is inside its label, and a method with a
//! result does not run off its end. `A` is the set of assigned locals, and is everything where no control goes.

use super::{Judged, premise};
use crate::Node;
use crate::javaa::ExpA::{self, *};
use crate::javaa::StmtA::{self, *};
use crate::javaa::{CatchA, Label, Local, LocalA, MethodA, SwitchA, VarA};
use crate::prim::{Prim, UnaryOp};

/// The locals that are assigned at one point, a bit each.
#[derive(Clone, PartialEq)]
enum Assigned {
    These(Vec<u64>),
    Unreachable,
}

use Assigned::{These, Unreachable};

impl Assigned {
    fn has(&self, Local(index): Local) -> bool {
        match self {
            These(bits) => bits[index as usize / 64] & 1 << (index % 64) != 0,
            Unreachable => true,
        }
    }

    fn with(mut self, Local(index): Local) -> Assigned {
        if let These(bits) = &mut self {
            bits[index as usize / 64] |= 1 << (index % 64);
        }
        self
    }

    /// `A ∩ B`: control comes from one point or the other.
    fn or(self, other: &Assigned) -> Assigned {
        match (self, other) {
            (These(a), These(b)) => These(a.into_iter().zip(b).map(|(a, b)| a & b).collect()),
            (Unreachable, other) => other.clone(),
            (these, Unreachable) => these,
        }
    }

    /// `A ∪ B`: control has passed both points.
    fn and(self, other: &Assigned) -> Assigned {
        match (self, other) {
            (These(a), These(b)) => These(a.into_iter().zip(b).map(|(a, b)| a | b).collect()),
            _ => Unreachable,
        }
    }
}

/// A statement that a break has to do with.
enum Enclosing {
    /// A label, and what is assigned at every break to it so far.
    Label(Label, Assigned),
    /// A `finally`, and what is assigned after it.
    Finally(Assigned),
}

struct Flow<'m> {
    locals: &'m [LocalA],
    enclosing: Vec<Enclosing>,
}

/// A well-typed body, whose first `passed` locals the caller assigns.
pub(super) fn body(method: &MethodA, passed: usize, body: &[Node<StmtA>]) -> Judged {
    let locals = &method.locals;
    let initial = (0..locals.len()).filter(|&at| at < passed || locals[at].has_default);
    let before =
        initial.fold(These(vec![0; locals.len().div_ceil(64)]), |set, at| set.with(Local(at as u32)));
    let after = Flow { locals, enclosing: Vec::new() }.stmts(before, body)?;
    premise!(method.result.is_none() || after == Unreachable, "the method can end without a result");
    Ok(())
}

impl Flow<'_> {
    fn stmts(&mut self, before: Assigned, stmts: &[Node<StmtA>]) -> Judged<Assigned> {
        stmts.iter().try_fold(before, |before, stmt| self.stmt(before, stmt))
    }

    fn stmt(&mut self, before: Assigned, stmt: &Node<StmtA>) -> Judged<Assigned> {
        match &stmt.kind {
            BlockA(body) => self.stmts(before, body),
            IfA(condition, then, otherwise) => {
                let (when_true, when_false) = self.condition(before, condition)?;
                Ok(self.stmt(when_true, then)?.or(&self.stmt(when_false, otherwise)?))
            }
            AssignA(var, value) => Ok(assign(self.exp(self.operands(before, var)?, value)?, var)),
            ExprA(exp) => self.exp(before, exp),
            ReturnA(value) | ThrowA(value) => self.exp(before, value).map(|_| Unreachable),
            WhileA(condition, body) => {
                let (when_true, when_false) = self.condition(before, condition)?;
                self.stmt(when_true, body).map(|_| when_false)
            }
            LabelA(label, body) => self.labelled(before, *label, body),
            BreakA(label) => self.leave(before, *label).map_err(|fault| fault.at(stmt.span)),
            StmtA::SwitchA(switch) => self.switch(before, switch),
            TryA(body, handlers) => self.catching(before, body, handlers),
            FinallyA(body, finally) => self.finally(before, body, finally),
            SynchronizedA(lock, body) => self.stmt(self.exp(before, lock)?, body),
        }
    }

    fn labelled(&mut self, before: Assigned, label: Label, body: &Node<StmtA>) -> Judged<Assigned> {
        self.enclosing.push(Enclosing::Label(label, Unreachable));
        let after = self.stmt(before, body)?;
        Ok(match self.enclosing.pop() {
            Some(Enclosing::Label(_, at_breaks)) => after.or(&at_breaks),
            _ => after,
        })
    }

    /// A break runs each `finally` on the way to its label.
    fn leave(&mut self, mut assigned: Assigned, target: Label) -> Judged<Assigned> {
        for enclosing in self.enclosing.iter_mut().rev() {
            match enclosing {
                Enclosing::Finally(after) => assigned = assigned.and(after),
                Enclosing::Label(label, at_breaks) if *label == target => {
                    *at_breaks = assigned.or(at_breaks);
                    return Ok(Unreachable);
                }
                Enclosing::Label(..) => {}
            }
        }
        Err(super::Fault::new(format!("no label L{} encloses this break", target.0)))
    }

    fn switch(&mut self, before: Assigned, switch: &SwitchA) -> Judged<Assigned> {
        let selected = self.exp(before, &switch.selector)?;
        let mut is_start = vec![false; switch.body.len() + 1];
        for start in switch.cases.iter().map(|case| case.1).chain([switch.default]) {
            is_start[start as usize] = true;
        }
        let reach = |fallen: Assigned, at: usize| if is_start[at] { fallen.or(&selected) } else { fallen };
        let mut stmts = switch.body.iter().enumerate();
        let last = stmts.try_fold(Unreachable, |fallen, (at, stmt)| self.stmt(reach(fallen, at), stmt))?;
        Ok(reach(last, switch.body.len()))
    }

    fn catching(&mut self, before: Assigned, body: &Node<StmtA>, handlers: &[CatchA]) -> Judged<Assigned> {
        let after = self.stmt(before.clone(), body)?;
        handlers.iter().try_fold(after, |after, handler| {
            Ok(after.or(&self.stmt(before.clone().with(handler.local), &handler.body)?))
        })
    }

    fn finally(&mut self, before: Assigned, body: &Node<StmtA>, finally: &Node<StmtA>) -> Judged<Assigned> {
        let after_finally = self.stmt(before.clone(), finally)?;
        self.enclosing.push(Enclosing::Finally(after_finally.clone()));
        let after_body = self.stmt(before, body)?;
        self.enclosing.pop();
        Ok(after_body.and(&after_finally))
    }

    /// What is assigned after `exp` when it is true, and when it is false.
    fn condition(&self, before: Assigned, exp: &Node<ExpA>) -> Judged<(Assigned, Assigned)> {
        Ok(match &exp.kind {
            PrimA(Prim::Bool(true)) => (before, Unreachable),
            PrimA(Prim::Bool(false)) => (Unreachable, before),
            UnaryA(UnaryOp::Not, operand) => self.condition(before, operand).map(|(yes, no)| (no, yes))?,
            ConditionalA(_, condition, then, otherwise) => {
                let (when_true, when_false) = self.condition(before, condition)?;
                let (then, otherwise) =
                    (self.condition(when_true, then)?, self.condition(when_false, otherwise)?);
                (then.0.or(&otherwise.0), then.1.or(&otherwise.1))
            }
            SetA(var, value) => {
                let (when_true, when_false) = self.condition(self.operands(before, var)?, value)?;
                (assign(when_true, var), assign(when_false, var))
            }
            SeqA(parts) if let Some((last, first)) = parts.split_last() => {
                self.condition(self.exps(before, first)?, last)?
            }
            _ => self.exp(before, exp).map(|after| (after.clone(), after))?,
        })
    }

    fn exp(&self, before: Assigned, exp: &Node<ExpA>) -> Judged<Assigned> {
        match &exp.kind {
            ExpA::VarA(VarA::IdA(local)) => self.read(before, *local).map_err(|fault| fault.at(exp.span)),
            ExpA::VarA(var) => self.operands(before, var),
            ConditionalA(..) | SetA(..) => self.condition(before, exp).map(|(yes, no)| yes.or(&no)),
            other => other.operands().try_fold(before, |before, operand| self.exp(before, operand)),
        }
    }

    fn exps(&self, before: Assigned, exps: &[Node<ExpA>]) -> Judged<Assigned> {
        exps.iter().try_fold(before, |before, exp| self.exp(before, exp))
    }

    fn operands(&self, before: Assigned, var: &VarA) -> Judged<Assigned> {
        var.operands().try_fold(before, |before, operand| self.exp(before, operand))
    }

    fn read(&self, before: Assigned, local: Local) -> Judged<Assigned> {
        premise!(
            before.has(local),
            "`{}` may be read before it is assigned",
            self.locals[local.0 as usize].name
        );
        Ok(before)
    }
}

fn assign(before: Assigned, var: &VarA) -> Assigned {
    if let VarA::IdA(local) = var { before.with(*local) } else { before }
}
