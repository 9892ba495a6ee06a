//! Classes and their members.

use super::{Printer, Scope};
use crate::javaa::{BodyA, ClassA, ClassKind, Dispatch, Local, MethodA};
use crate::sym;
use crate::types::ExpType;

impl Printer {
    pub(super) fn class(&mut self, class: &ClassA) {
        let (keyword, implements) = match class.kind {
            ClassKind::Concrete => ("class", " implements "),
            ClassKind::Abstract => ("abstract class", " implements "),
            ClassKind::Interface => ("interface", " extends "),
        };
        self.put(format_args!("{keyword} {}", class.name));
        if let Some(superclass) = class.superclass.filter(|&name| name != sym::OBJECT) {
            self.put(format_args!(" extends {superclass}"));
        }
        self.put(if class.interfaces.is_empty() { "" } else { implements });
        self.commas(&class.interfaces, Printer::put);
        self.put(" ");
        self.braces(|printer| {
            for field in &class.fields {
                printer.newline();
                printer.put(if field.is_static { "static " } else { "" });
                printer.put(format_args!("{} {};", field.ty, field.name));
            }
            class.methods.iter().for_each(|method| printer.method(method));
        });
        self.put("\n");
    }

    fn method(&mut self, method: &MethodA) {
        self.scope = Scope::new(&method.locals);
        self.newline();
        self.put(match method.body {
            BodyA::Code(_) => "",
            BodyA::Abstract => "abstract ",
            BodyA::Native => "native ",
        });
        let (dispatch, first_param) = match method.dispatch {
            Dispatch::Virtual => ("", 1),
            Dispatch::Direct => ("direct ", 1),
            Dispatch::Static => ("static ", 0),
        };
        self.put(format_args!("{dispatch}{} {}(", ExpType::from(method.result), method.name));
        self.commas(method.params.iter().zip(first_param..), |printer, (ty, at)| {
            printer.put(format_args!("{ty} "));
            printer.local(Local(at));
        });
        let BodyA::Code(body) = &method.body else { return self.put(");") };
        self.put(") ");
        self.braces(|printer| {
            for (local, at) in method.locals.iter().zip(0..).skip(first_param as usize + method.params.len())
            {
                printer.newline();
                printer.put(format_args!("{} ", local.ty));
                printer.local(Local(at));
                printer.put(if local.has_default { " = default;" } else { ";" });
            }
            printer.lines(body);
        });
    }
}
