//! Statements. The body of each is in braces.

use std::slice::from_ref;

use super::Printer;
use crate::Node;
use crate::javaa::StmtA::{self, *};
use crate::javaa::{ExpA, SwitchA};

impl Printer {
    pub(super) fn stmt(&mut self, stmt: &StmtA) {
        match stmt {
            BlockA(body) => self.block(body),
            IfA(condition, then, otherwise) => {
                self.headed("if (", condition, then);
                if !matches!(&otherwise.kind, BlockA(body) if body.is_empty()) {
                    self.put(" else ");
                    if let IfA(..) = otherwise.kind {
                        self.stmt(&otherwise.kind)
                    } else {
                        self.body(otherwise)
                    }
                }
            }
            AssignA(var, value) => {
                self.assignment(var, value);
                self.put(";");
            }
            ExprA(exp) => self.within("", from_ref(exp), ";"),
            ReturnA(Node { kind: ExpA::VoidA, .. }) => self.put("return;"),
            ReturnA(value) => self.within("return ", from_ref(value), ";"),
            WhileA(condition, body) => self.headed("while (", condition, body),
            LabelA(label, body) => {
                self.put(format_args!("L{}: ", label.0));
                self.stmt(&body.kind);
            }
            BreakA(label) => self.put(format_args!("break L{};", label.0)),
            StmtA::SwitchA(switch) => self.switch(switch),
            ThrowA(thrown) => self.within("throw ", from_ref(thrown), ";"),
            TryA(body, handlers) => {
                self.put("try ");
                self.body(body);
                for handler in handlers {
                    self.put(format_args!(" catch ({} ", handler.class));
                    self.local(handler.local);
                    self.put(") ");
                    self.body(&handler.body);
                }
            }
            FinallyA(body, finally) => {
                self.put("try ");
                self.body(body);
                self.put(" finally ");
                self.body(finally);
            }
            SynchronizedA(lock, body) => self.headed("synchronized (", lock, body),
        }
    }

    fn headed(&mut self, keyword: &str, head: &Node<ExpA>, body: &Node<StmtA>) {
        self.within(keyword, from_ref(head), ") ");
        self.body(body);
    }

    fn body(&mut self, body: &Node<StmtA>) {
        self.block(if let BlockA(stmts) = &body.kind { stmts } else { from_ref(body) });
    }

    fn block(&mut self, stmts: &[Node<StmtA>]) {
        if stmts.is_empty() { self.put("{}") } else { self.braces(|printer| printer.lines(stmts)) }
    }

    pub(super) fn lines(&mut self, stmts: &[Node<StmtA>]) {
        for stmt in stmts {
            self.newline();
            self.stmt(&stmt.kind);
        }
    }

    pub(super) fn braces(&mut self, inside: impl FnOnce(&mut Printer)) {
        self.put("{");
        self.depth += 1;
        inside(self);
        self.depth -= 1;
        self.newline();
        self.put("}");
    }

    fn switch(&mut self, switch: &SwitchA) {
        self.within("switch (", from_ref(&switch.selector), ") ");
        self.braces(|printer| {
            for (values, stmts) in switch.groups() {
                for value in values {
                    printer.newline();
                    printer.put(value.map_or("default:".into(), |value| format!("case {value}:")));
                }
                printer.depth += 1;
                printer.lines(stmts);
                printer.depth -= 1;
            }
        });
    }
}

impl SwitchA {
    /// The statements from each starting point to the next, with the values that start there. `default` is none.
    pub fn groups(&self) -> impl Iterator<Item = (Vec<Option<i64>>, &[Node<StmtA>])> {
        let mut starts = std::collections::BTreeMap::<usize, Vec<_>>::new();
        for (value, start) in
            self.cases.iter().map(|case| (Some(case.0), case.1)).chain([(None, self.default)])
        {
            starts.entry(self.body.len().min(start as usize)).or_default().push(value);
        }
        let ends: Vec<_> = starts.keys().skip(1).copied().chain([self.body.len()]).collect();
        starts.into_iter().zip(ends).map(|((start, values), end)| (values, &self.body[start..end]))
    }
}
