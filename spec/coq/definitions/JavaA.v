(** JavaA, the annotated language: JavaS with every field and overload resolved. *)
From Jref Require Export Environment.

(** The fields of an object. Each is named with its class, as one may hide another. *)
Definition layout := list ((id * id) * varType).

Inductive cvar :=
| IdA (x : id)
| FieldA (e : cexp) (C f : id)                 (* the field [f] that [C] declares *)
| AccessA (e i : cexp)
with cexp :=
| PrimA (p : prim)
| VarA (v : cvar)
| CallA (e : cexp) (Ps : argType) (m : id) (args : list cexp)   (* the overload [m(Ps)] *)
| NewClassA (C : id) (fs : layout)
| NewArrayA (s : simpType) (dims : list cexp) (extra : nat)
| VoidA.

Inductive cstmt :=
| BlockA (ss : list cstmt)
| IfA (e : cexp) (yes no : cstmt)
| AssignA (v : cvar) (e : cexp)
| ExprA (e : cexp).

(** A method of the class [owner]. A void method returns [VoidA]. *)
Record cmethod :=
  MethodA { owner : id; headingA : header; localsA : variables; bodyA : list cstmt; returnedA : cexp }.

Record cprog := ProgA { envA : env; methodsA : list cmethod }.

(** The variables in scope in a method of the class [C]. *)
Definition scope (C : id) (h : header) (locals : variables) : variables :=
  (this, class C) :: params h ++ locals.
