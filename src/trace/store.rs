//! A configuration as cards to draw: one for each frame and each object, up to what a screen can hold.

use std::collections::HashMap;

use jref_opsem::{Address, Contents, Datum, FieldView, FrameView, Machine, ThreadView};
use jref_spec::types::VarType;
use jref_spec::{Symbol, library};
use serde::Serialize;

use super::describe;
use crate::render::count;

const MOST_FRAMES: usize = 8;
const MOST_OBJECTS: usize = 40;
const MOST_SLOTS: usize = 16;

#[derive(Clone, PartialEq, Eq, Hash, Serialize)]
struct Slot {
    name: String,
    value: String,
    /// The key of the card that it refers to.
    target: Option<String>,
}

/// A frame, an object, or the static fields of a class.
#[derive(Clone, PartialEq, Eq, Hash, Serialize)]
pub struct Card {
    /// The same from step to step.
    key: String,
    title: String,
    slots: Vec<Slot>,
}

#[derive(Serialize)]
struct Stack {
    title: String,
    running: bool,
    frames: Vec<usize>,
}

/// One configuration. Its numbers are places in [`Deck::cards`].
#[derive(Serialize)]
pub struct Store {
    stacks: Vec<Stack>,
    objects: Vec<usize>,
}

/// The distinct cards of a run. A step changes few, so each is kept once.
#[derive(Default)]
pub struct Deck {
    /// The cards, as they were first seen.
    pub cards: Vec<Card>,
    places: HashMap<Card, usize>,
}

impl Deck {
    /// The machine's configuration, in which the thread `running` steps next.
    pub fn store(&mut self, machine: &Machine, running: Option<u32>, shows_library: bool) -> Store {
        let mut dealer = Dealer { deck: self, machine, shows_library, reached: Vec::new() };
        let threads = machine.threads();
        let stacks = threads.iter().map(|thread| dealer.stack(thread, threads.len() == 1, running));
        let mut stacks: Vec<_> = stacks.collect();
        stacks.extend(dealer.statics());
        let mut objects = Vec::new();
        while let Some(&address) = dealer.reached.get(objects.len()) {
            objects.push(dealer.object(address));
        }
        Store { stacks, objects }
    }
}

struct Dealer<'a, 'p> {
    deck: &'a mut Deck,
    machine: &'a Machine<'p>,
    shows_library: bool,
    /// The objects that the slots so far refer to.
    reached: Vec<Address>,
}

impl Dealer<'_, '_> {
    fn is_shown(&self, class: Symbol) -> bool {
        self.shows_library
            || library::source(class.as_str().split('$').next().unwrap_or_default().into()).is_none()
    }

    fn slot(&mut self, name: String, value: Option<Datum>) -> Slot {
        let address = match value {
            Some(Datum::Object { address, ty }) if ty != VarType::STRING => Some(address),
            _ => None,
        };
        self.reached
            .extend(address.filter(|it| self.reached.len() < MOST_OBJECTS && !self.reached.contains(it)));
        let value = value.map_or("–".into(), |value| describe::datum(self.machine, value));
        Slot { name, value, target: address.map(|address| address.to_string()) }
    }

    /// Adds the card with the first of `total` slots, and gives its place.
    fn card(
        &mut self,
        key: String,
        title: String,
        values: impl Iterator<Item = (String, Option<Datum>)>,
        total: usize,
    ) -> usize {
        let mut slots: Vec<_> = values.take(MOST_SLOTS).map(|(name, value)| self.slot(name, value)).collect();
        if total > slots.len() {
            slots.push(Slot {
                name: "…".into(),
                value: format!("{} more", total - slots.len()),
                target: None,
            });
        }
        let Deck { cards, places } = &mut *self.deck;
        *places.entry(Card { key, title, slots }).or_insert_with_key(|card| {
            cards.push(card.clone());
            cards.len() - 1
        })
    }

    fn stack(&mut self, thread: &ThreadView, is_alone: bool, running: Option<u32>) -> Stack {
        let has_content =
            |frame: &FrameView| frame.method.is_some() || frame.operands.iter().any(|it| *it != Datum::Void);
        let frames = thread.frames.iter().rev().enumerate();
        let frames: Vec<_> =
            frames.filter(|(_, it)| has_content(it) && (self.shows_library || !it.is_library)).collect();
        let hidden = frames.len().saturating_sub(MOST_FRAMES);
        let mut title =
            if is_alone { "Frames".into() } else { format!("“{}” {}", thread.name, thread.status) };
        if hidden > 0 {
            title += &format!(" ({} not shown)", count(hidden, "outer frame"));
        }
        let frames =
            frames[hidden..].iter().map(|(depth, frame)| self.frame(format!("{}/{depth}", thread.id), frame));
        Stack { title, running: running == Some(thread.id), frames: frames.collect() }
    }

    /// A frame has its named locals, and then the values that its running expression holds.
    fn frame(&mut self, position: String, frame: &FrameView) -> usize {
        let title = match (frame.class, frame.method) {
            (Some(class), Some(method)) => format!("{class}.{method}"),
            _ => "start".into(),
        };
        let locals = frame
            .locals
            .iter()
            .filter(|local| local.name.as_str() != "$")
            .map(|it| (it.name.to_string(), it.value));
        let operands = frame.operands.iter().filter(|it| **it != Datum::Void).zip(1..);
        let slots: Vec<_> =
            locals.chain(operands.map(|(value, at)| (format!("operand {at}"), Some(*value)))).collect();
        let total = slots.len();
        self.card(format!("{position}/{title}"), title, slots.into_iter(), total)
    }

    fn statics(&mut self) -> Option<Stack> {
        let mut fields: Vec<_> =
            self.machine.statics().into_iter().filter(|field| self.is_shown(field.class)).collect();
        fields.sort_by_key(|field| field.class);
        let classes = fields.chunk_by(|a, b| a.class == b.class).take(MOST_FRAMES);
        let frames: Vec<_> = classes
            .map(|all| self.fields(format!("::{}", all[0].class), all[0].class.to_string(), all))
            .collect();
        (!frames.is_empty()).then(|| Stack { title: "Static fields".into(), running: false, frames })
    }

    /// A field that another hides is shown with its class.
    fn fields(&mut self, key: String, title: String, fields: &[FieldView]) -> usize {
        let slots = fields.iter().map(|field| {
            let has_namesake =
                fields.iter().any(|other| other.name == field.name && other.class != field.class);
            (
                if has_namesake {
                    format!("[{}]{}", field.class, field.name)
                } else {
                    field.name.to_string()
                },
                Some(field.value),
            )
        });
        self.card(key, title, slots, fields.len())
    }

    fn object(&mut self, address: Address) -> usize {
        let key = address.to_string();
        let Some(object) = self.machine.object_up_to(address, MOST_SLOTS) else {
            return self.fields(key, "?".into(), &[]);
        };
        let title = object.ty.to_string().rsplit('.').next().unwrap_or_default().to_owned();
        match object.contents {
            Contents::Elements(elements) => {
                let slots = elements.iter().enumerate().map(|(at, value)| (at.to_string(), Some(*value)));
                self.card(key, title, slots, object.length.unwrap_or_default())
            }
            Contents::Fields(mut fields) => {
                fields.retain(|field| self.is_shown(field.class));
                self.fields(key, title, &fields)
            }
            Contents::Text(_) => self.fields(key, title, &[]),
        }
    }
}
