//! The methods of `jref.internal.Natives`: what the library cannot say in Java. Each call is one step.

mod classes;
mod console;
mod numbers;
mod objects;
mod text;
mod threads;
mod traces;

use jref_spec::javaa::{ClassA, MethodA, Origin};
use jref_spec::rules::Rule;
use jref_spec::rules::steps::STEP_NATIVE;
use jref_spec::sym;

use crate::Machine;
use crate::link::{MethodId, Redex};
use crate::state::{Address, Value};
use crate::step::{Applied, Fault, Reduction, throws};

/// The arguments of a native, padded to the most that any takes.
type Arguments = [Value; 5];

type Function = fn(&mut Machine<'_>, Arguments) -> Reduction<Value>;

/// What a native does, and the rule that this is.
#[derive(Clone, Copy)]
pub(crate) struct Native {
    rule: Rule,
    function: Option<Function>,
}

/// The native behind a method. Only the library's own have one.
pub(crate) fn find(class: &ClassA, method: &MethodA) -> Native {
    let is_ours = class.name == sym::NATIVES && matches!(class.origin, Origin::Library(_));
    let name = if is_ours { method.name.as_str() } else { "" };
    let tables = [console::find, objects::find, text::find, numbers::find, classes::find, traces::find];
    match threads::find(name) {
        Some((rule, function)) => Native { rule, function: Some(function) },
        None => Native { rule: STEP_NATIVE, function: tables.iter().find_map(|find| find(name)) },
    }
}

impl Machine<'_> {
    /// A native method computes its result, or throws, in one step. Its arguments stay in the frame meanwhile.
    pub(crate) fn call_native(&mut self, redex: &Redex<'_>, method: MethodId, native: Native) -> Applied {
        let function = native.function.ok_or_else(|| self.unsatisfied_link(method))?;
        let count = self.linker.code(method).arity;
        let mut arguments = [Value::UNASSIGNED; 5];
        arguments.iter_mut().zip(self.config.running.stack.last(count)).for_each(|(to, from)| *to = *from);
        let result = function(self, arguments)?;
        self.replace(count, result);
        self.go_to(redex.next);
        Ok(native.rule)
    }

    fn unsatisfied_link(&self, method: MethodId) -> Box<Fault> {
        let code = self.linker.code(method);
        let signature = code.class.zip(code.method).map(|((_, class), method)| {
            let result = method.result.map_or("void".into(), |ty| ty.to_string());
            let params: Vec<String> = method.params.iter().map(ToString::to_string).collect();
            format!("'{result} {}.{}({})'", class.name, method.source_name(), params.join(", "))
        });
        throws(STEP_NATIVE, "UnsatisfiedLinkError", signature.unwrap_or_default())
    }
}

/// An argument that must not be null.
fn object(argument: Value) -> Reduction<Address> {
    argument.reference()?.ok_or_else(|| Box::new(Fault::Throws(STEP_NATIVE, "NullPointerException", None)))
}

/// The characters of an argument that must be a string.
fn string<'m>(machine: &'m Machine<'_>, argument: Value) -> Reduction<&'m [u16]> {
    machine.units(object(argument)?.into())
}

fn ok(result: impl Into<Value>) -> Reduction<Value> {
    Ok(result.into())
}
