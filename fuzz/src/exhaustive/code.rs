//! The statements and expressions of one method.

use jref_spec::javas::{Exp, Stmt, Sub, Var};
use jref_spec::prim::Prim;
use jref_spec::{Node, sym};

use super::builder::{Builder, Sort};

impl Builder<'_> {
    /// What follows a method's locals.
    pub fn code(&mut self) -> Option<Vec<Node<Stmt>>> {
        let mut stmts = self.several(Builder::stmt)?;
        if self.more() {
            self.spend()?;
            let value = if self.more() { self.exp()? } else { Exp::Void };
            stmts.push(Stmt::Return(value.into()).into());
        }
        Some(stmts)
    }

    fn stmt(&mut self) -> Option<Stmt> {
        let form = self.choices.below(4);
        if form == 0 {
            return Some(Stmt::Expr(self.exp()?.into()));
        }
        self.spend()?;
        match form {
            1 => Some(Stmt::Block(self.several(Builder::stmt)?)),
            2 => {
                let Exp::Var(target) = self.exp()? else { return None };
                let value = self.exp()?;
                self.viable(Stmt::Assign(Box::new(target.into()), value.into()))
            }
            _ => {
                let (condition, then, otherwise) = (self.exp()?, self.stmt()?, self.stmt()?);
                self.viable(Stmt::If(condition.into(), Box::new(then.into()), Box::new(otherwise.into())))
            }
        }
    }

    fn sub(&mut self) -> Option<Sub> {
        Some(Box::new(self.exp()?.into()))
    }

    /// Any expression is a statement, so that is how it is shown to the checker.
    fn exp(&mut self) -> Option<Exp> {
        self.spend()?;
        let exp = match self.choices.below(8) {
            0 => return Some(Exp::Prim(self.literal())),
            1 => return Some(Exp::Var(Var::Id(sym::THIS))),
            2 => Exp::Var(Var::Id(self.name(Sort::Variable).kind)),
            3 => Exp::NewClass(vec![self.class_name()]),
            4 => Exp::Var(Var::Field(self.sub()?, self.name(Sort::Field))),
            5 => Exp::Var(Var::Access(self.sub()?, self.sub()?)),
            6 => Exp::Call(self.sub()?, self.name(Sort::Method), self.several(Builder::exp)?),
            _ => {
                let (base, mut lengths) = (self.base_type(), vec![self.exp()?.into()]);
                lengths.extend(self.several(Builder::exp)?);
                Exp::NewArray(Box::new(base.into()), lengths, self.number())
            }
        };
        let Stmt::Expr(exp) = self.viable(Stmt::Expr(exp.into()))? else { return None };
        Some(exp.kind)
    }

    fn literal(&mut self) -> Prim {
        match self.choices.below(4) {
            0 => {
                let magnitude = self.number() as i32;
                Prim::Int(if magnitude > 0 && self.choices.below(2) == 1 { -magnitude } else { magnitude })
            }
            1 => Prim::Bool(true),
            2 => Prim::Bool(false),
            _ => Prim::default_of(self.inert_type()),
        }
    }
}
