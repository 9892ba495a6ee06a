//! How a run of the Rust machine ends, as the model writes its own outcomes.

use jref_opsem::{Address, Captured, Contents, Datum, Ending, Machine, Options};
use jref_spec::Node;
use jref_spec::javaa::{ClassA, ExpA, ProgramA};
use jref_spec::rules::Rule;
use jref_spec::types::VarType;

use super::notation::{list, prim, slots, var_type};

/// The outcome, or none if the run passed a limit: the model has none, and never frees an object.
pub fn of(program: &ProgramA, entry: &Node<ExpA>, without: &[Rule]) -> Option<String> {
    let mut options = Options::default();
    options.fuel = Some(200_000);
    options.max_depth = 1000;
    options.max_heap = 1 << 20;
    options.stack_traces = false;
    options.without = without.to_vec();
    let mut console = Captured::new("");
    let mut machine = Machine::new(program, entry, &options, &mut console);
    let receiver = machine.step().ok().and_then(|step| step.last_operand);
    let receiver = receiver.expect("the first step makes the receiver of `main`");
    let (mut parts, roots) = match machine.run().ending {
        Ending::Returned(value) => (vec!["returned".into()], vec![value, receiver]),
        Ending::Uncaught { class, .. } => match class.as_str().trim_start_matches("java.lang.") {
            "StackOverflowError" | "OutOfMemoryError" => return None,
            name => (vec!["threw".into(), name.into()], vec![receiver]),
        },
        Ending::OutOfFuel => return None,
        other => return Some(format!("no outcome: {other}")),
    };
    parts.extend(reachable(program, &machine, roots));
    Some(list(parts))
}

/// The roots, then the objects that they reach, numbered breadth first so that addresses do not matter.
fn reachable(program: &ProgramA, machine: &Machine<'_>, roots: Vec<Datum>) -> Vec<String> {
    let mut found = Vec::new();
    let mut shown = vec![list(roots.into_iter().map(|root| value(root, &mut found)))];
    while let Some(&address) = found.get(shown.len() - 1) {
        let object = machine.object(address).expect("a reachable object is in the heap");
        let contents = match object.contents {
            Contents::Fields(fields) => {
                let fields = fields.iter().map(|field| (field.class, field.name, field.value)).collect();
                slots(fields, |it| value(it, &mut found))
            }
            Contents::Elements(cells) => list(cells.into_iter().map(|it| value(it, &mut found))),
            Contents::Text(text) => format!("{text:?}"),
        };
        shown.push(list([var_type(as_declared(program, object.ty)), contents]));
    }
    shown
}

fn value(datum: Datum, found: &mut Vec<Address>) -> String {
    match datum {
        Datum::Void => "void".into(),
        Datum::Null => "null".into(),
        Datum::Prim(it) => prim(it),
        Datum::Object { address, .. } => {
            let number = found.iter().position(|&known| known == address).unwrap_or_else(|| {
                found.push(address);
                found.len() - 1
            });
            format!("#{number}")
        }
    }
}

/// The machine writes an interface as a class.
fn as_declared(program: &ProgramA, ty: VarType) -> VarType {
    let declared = ty.simple().name().and_then(|name| program.class(name)).map(ClassA::ty);
    declared.map_or(ty, |element| element.arrayed(ty.dims()))
}
