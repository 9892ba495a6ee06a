//! Variables and expressions. An operand that has an operator of its own is always in parentheses.

use super::{Printer, literal};
use crate::javaa::ExpA::{self, *};
use crate::javaa::{MethodRef, VarA};
use crate::types::{ExpType, VarType};
use crate::{Node, Symbol};

impl Printer {
    pub(super) fn var(&mut self, var: &VarA) {
        match var {
            VarA::IdA(local) => self.local(*local),
            VarA::FieldA(object, class, name) => {
                self.operand(object);
                self.put(format_args!(".[{class}]{name}"));
            }
            VarA::AccessA(array, index) => {
                self.operand(array);
                self.within("[", std::slice::from_ref(index), "]");
            }
            VarA::StaticA(class, name) => self.put(format_args!("{class}::{name}")),
        }
    }

    pub(super) fn exp(&mut self, exp: &ExpA) {
        match exp {
            PrimA(value) => self.put(literal::prim(*value)),
            ExpA::VarA(var) => self.var(var),
            CallA(receiver, params, name, args) => {
                self.operand(receiver);
                self.put(".");
                self.call(params, *name, args);
            }
            NewClassA(class, fields) => {
                self.put(format_args!("new {class}⟨"));
                self.commas(fields.iter(), |p, f| p.put(format_args!("{} {}.{}", f.ty, f.class, f.name)));
                self.put("⟩");
            }
            NewArrayA(element, sizes, empty) => {
                self.put(format_args!("new {element}"));
                sizes.chunks(1).for_each(|size| self.within("[", size, "]"));
                self.put("[]".repeat(*empty as usize));
            }
            VoidA => self.put("void"),
            NullA => self.put("null"),
            TextA(units) => self.put(literal::text(units)),
            ClassOfA(ty) => self.put(format_args!("{}.class", ExpType::from(*ty))),
            StaticCallA(target, args) => self.named_call(target, args),
            DirectCallA(receiver, target, args) => {
                self.operand(receiver);
                self.put(".");
                self.named_call(target, args);
            }
            ArrayOfA(component, elements) => self.within(&format!("new {component}[] {{"), elements, "}"),
            LengthA(array) => {
                self.operand(array);
                self.put(".length");
            }
            UnaryA(op, operand) => {
                self.put(op.spelling());
                self.operand(operand);
            }
            BinaryA(op, left, right) => self.infix(left, op.spelling(), right),
            SameA(left, right) => self.infix(left, "===", right),
            ConvertA(target, operand) => {
                self.within(&format!("{target}("), std::slice::from_ref(operand), ")")
            }
            CastA(target, operand) => {
                self.put(format_args!("({target}) "));
                self.operand(operand);
            }
            InstanceOfA(operand, target) => {
                self.operand(operand);
                self.put(format_args!(" instanceof {target}"));
            }
            ConcatA(parts) => self.within("concat(", parts, ")"),
            ConditionalA(ty, condition, then, otherwise) => {
                self.infix(condition, &format!("?[{ty}]"), then);
                self.put(" : ");
                self.operand(otherwise);
            }
            SetA(var, value) => self.assignment(var, value),
            SeqA(parts) => self.within("(", parts, ")"),
            UndefinedA => self.put("⊥"),
        }
    }

    pub(super) fn assignment(&mut self, var: &VarA, value: &Node<ExpA>) {
        self.var(var);
        self.put(" = ");
        self.exp(&value.kind);
    }

    fn operand(&mut self, operand: &Node<ExpA>) {
        let is_compound = match &operand.kind {
            UnaryA(..) | BinaryA(..) | SameA(..) | CastA(..) | InstanceOfA(..) | ConditionalA(..) => true,
            SetA(..) | NewArrayA(..) => true,
            PrimA(value) => literal::prim(*value).starts_with(['-', '(']),
            _ => false,
        };
        if is_compound {
            self.within("(", std::slice::from_ref(operand), ")")
        } else {
            self.exp(&operand.kind)
        }
    }

    fn infix(&mut self, left: &Node<ExpA>, operator: &str, right: &Node<ExpA>) {
        self.operand(left);
        self.put(format_args!(" {operator} "));
        self.operand(right);
    }

    fn named_call(&mut self, target: &MethodRef, args: &[Node<ExpA>]) {
        self.put(format_args!("{}::", target.class));
        self.call(&target.params, target.name, args);
    }

    fn call(&mut self, params: &[VarType], name: Symbol, args: &[Node<ExpA>]) {
        self.put("[");
        self.commas(params, Printer::put);
        self.put(format_args!("]{name}"));
        self.within("(", args, ")");
    }

    pub(super) fn within(&mut self, open: &str, exps: &[Node<ExpA>], close: &str) {
        self.put(open);
        self.commas(exps, |printer, exp| printer.exp(&exp.kind));
        self.put(close);
    }
}
