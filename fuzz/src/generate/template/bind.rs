//! Finds in the surrounding program the types and members that a template names.
//!
//! | letter | type |
//! |---|---|
//! | `A`, `B`, `U` | a class that can be extended, a proper subclass of it, and a class unrelated to both |
//! | `C` | the current class |
//! | `T`, `X` | a type that is no array, and one close to it that does not convert to it, even by boxing |
//! | `P`, `N`, `Z`, `R`, `S` | a primitive, numeric, integral or class type, and the string type |
//! | `W`, `Q`, `Y` | a type that is not boolean, one that is neither numeric nor a string, and one that is no index |
//! | `D` to `K` | fresh names, for classes that the template declares |

use jref_spec::dialect::{Arithmetic, Conversions};
use jref_spec::types::PrimType::{self, BoolT, IntT};

use super::super::Feature;
use super::super::state::Generator;
use super::super::variable::Want;
use super::super::world::{Access, ClassId, Kind, Ty};

#[derive(Default)]
pub(super) struct Bindings {
    types: [Option<Ty>; 26],
    /// The name of `$v`, `$f` or `$m`.
    pub member: String,
    pub family: Option<usize>,
}

impl Bindings {
    pub fn get(&self, letter: u8) -> Option<Ty> {
        *self.types.get(usize::from(letter.checked_sub(b'A')?))?
    }

    fn set(&mut self, letter: u8, ty: Ty) {
        self.types[usize::from(letter - b'A')] = Some(ty);
    }
}

impl Generator<'_> {
    /// What the holes of `text` stand for, if the program has it all. `T` is `given`, if that is a type.
    pub(super) fn bind_holes(&mut self, text: &str, given: Option<Ty>) -> Option<Bindings> {
        let mut is_used = [false; 256];
        for pair in text.as_bytes().windows(2).filter(|pair| b"$#&^%'".contains(&pair[0])) {
            is_used[usize::from(pair[1])] |= pair[1].is_ascii_uppercase() || pair[0] == b'$';
        }
        let uses = |letter: u8| is_used[usize::from(letter)];
        let mut bindings = Bindings::default();
        if uses(b'C') || text.contains("@member") {
            let [frame] = self.scope.frames[..] else { return None };
            bindings.set(b'C', Ty::class(frame.class));
        }
        let mut ty = given;
        if b"ABUfm".iter().copied().any(uses) {
            let a = self.pick_class(|g, a| {
                let has = |test: fn(&Self, ClassId, ClassId) -> bool| {
                    (0..g.world.main).any(|other| test(g, a, other))
                };
                g.is_plain(a)
                    && (!uses(b'B') || has(Self::is_below))
                    && (!uses(b'U') || has(Self::is_stranger))
            })?;
            bindings.set(b'A', Ty::class(a));
            for (letter, test) in
                [(b'B', Self::is_below as fn(&Self, _, _) -> bool), (b'U', Self::is_stranger)]
            {
                if uses(letter) {
                    bindings.set(letter, Ty::class(self.pick_class(|g, other| test(g, a, other))?));
                }
            }
            if uses(b'f') {
                let field = self.open_field(a)?;
                (bindings.member, ty) =
                    (self.world.fields[field].name.clone(), Some(self.world.fields[field].ty));
            } else if uses(b'm') {
                bindings.family = self.open_family(a);
                let family = &self.world.families[bindings.family?];
                (bindings.member, ty) = (family.name.clone(), Some(family.result));
            }
        }
        if uses(b'v') {
            let local = self.local(Want::AnyWrite)?;
            (bindings.member, ty) = (local.text, Some(local.ty));
        }
        if uses(b'T') || uses(b'X') {
            let ty = ty.unwrap_or_else(|| self.some_operand_type(|_, _| true));
            bindings.set(b'T', Some(ty).filter(|ty| ty.dims == 0)?);
            if uses(b'X') {
                bindings.set(b'X', self.misfit(ty)?);
            }
        }
        for letter in b"PNZRSWQY".iter().copied().filter(|&letter| uses(letter)) {
            let ty = self.lettered(letter);
            bindings.set(letter, ty);
        }
        Some(bindings)
    }

    fn lettered(&mut self, letter: u8) -> Ty {
        let arithmetic = self.choices.arithmetic;
        let is_index = |prim: PrimType| match arithmetic {
            Arithmetic::Int => prim == IntT,
            Arithmetic::Promoted => prim.promoted() == IntT,
            Arithmetic::Ranked => prim.is_integral(),
        };
        let is_number =
            |prim: PrimType| if arithmetic == Arithmetic::Int { prim == IntT } else { prim != BoolT };
        let prim = match letter {
            b'P' => self.pick_prim(|_| true),
            b'N' => self.pick_prim(is_number),
            b'Z' => self.pick_prim(|prim| is_number(prim) && prim.is_integral()),
            b'Y' => self.pick_prim(|prim| !is_index(prim)),
            b'S' => return Ty::TEXT,
            b'R' => return self.some_operand_type(|_, ty| ty.as_class().is_some()),
            b'W' => return self.some_operand_type(|_, ty| ty != Ty::BOOLEAN),
            _ => return self.some_operand_type(|_, ty| ty == Ty::BOOLEAN || ty.as_class().is_some()),
        };
        prim.map_or(Ty::INT, Ty::prim)
    }

    /// A top-level class that any other can extend without declaring a constructor.
    fn is_plain(&self, class: ClassId) -> bool {
        let declared = &self.world.classes[class];
        let is_open = declared.kind == Kind::Concrete && declared.outer.is_none();
        is_open && self.is_creatable(class) && self.world.needs_no_arguments(class)
    }

    fn is_below(&self, a: ClassId, other: ClassId) -> bool {
        other != a && self.world.inherits(other, a) && self.is_plain(other)
    }

    fn is_stranger(&self, a: ClassId, other: ClassId) -> bool {
        let is_related = self.world.inherits(other, a) || self.world.inherits(a, other);
        !is_related && self.is_creatable(other) && self.world.classes[other].outer.is_none()
    }

    fn is_open(&self, access: Access) -> bool {
        access == Access::Public || (access == Access::Default && !self.uses(Feature::Packages))
    }

    fn open_field(&mut self, class: ClassId) -> Option<usize> {
        self.pick_where(self.world.fields.len(), |g, id| {
            let field = &g.world.fields[id];
            let is_variable = !field.is_static && !field.is_final && g.is_inhabited(field.ty);
            is_variable && g.is_open(field.access) && g.reaches(id, class, false)
        })
    }

    fn open_family(&mut self, class: ClassId) -> Option<usize> {
        self.pick_where(self.scope.rank, |g, id| {
            let family = &g.world.families[id];
            let is_alone = g.world.families.iter().filter(|other| other.name == family.name).count() == 1;
            let is_virtual = !family.is_static && !family.is_final && g.is_open(family.access);
            is_alone
                && is_virtual
                && !family.throws
                && family.result != Ty::VOID
                && g.can_call(id, class, false)
        })
    }

    /// The primitive types, the string type, and the classes of which objects can be made.
    fn candidate_types(&self) -> impl Iterator<Item = Ty> {
        let classes = (0..self.world.main).filter(|&class| self.is_creatable(class)).map(Ty::class);
        self.prims().map(Ty::prim).chain(classes).chain(self.has_text().then_some(Ty::TEXT))
    }

    fn some_operand_type(&mut self, test: impl Fn(&Self, Ty) -> bool) -> Ty {
        let wants_class = self.dice.one_in(3);
        let mut types: Vec<Ty> = self.candidate_types().filter(|&ty| test(self, ty)).collect();
        if wants_class && types.iter().any(|ty| ty.as_class().is_some()) {
            types.retain(|ty| ty.as_class().is_some());
        }
        self.dice.pick(&types).unwrap_or(Ty::INT)
    }

    fn misfit(&mut self, target: Ty) -> Option<Ty> {
        let conversions = self.choices.conversions;
        let is_small = |ty: Ty| ty.as_number().is_some_and(|prim| prim.promoted() == IntT);
        let is_misfit = |ty: Ty| match conversions {
            // A constant would be narrowed.
            Conversions::Java if is_small(ty) && is_small(target) => false,
            // What Java would convert breaks a ruling of its own.
            Conversions::Exact if (ty, target) == (Ty::CHAR, Ty::INT) => false,
            _ => target != Ty::OBJECT && !self.converts(ty, target),
        };
        let misfits: Vec<Ty> = self.candidate_types().filter(|&ty| is_misfit(ty)).collect();
        let is_near = |ty: &Ty| self.is_reference(*ty) == self.is_reference(target);
        let near: Vec<Ty> = misfits.iter().copied().filter(is_near).collect();
        let choices = if near.is_empty() || self.dice.one_in(5) { misfits } else { near };
        self.dice.pick(&choices)
    }
}
