(** Values, the heap, and the allocation of objects and arrays. *)
From Jref Require Export Widening JavaA.

Definition address := nat.

(** [Nothing] is what a statement or a void call yields. *)
Inductive value := Val (p : prim) | Null | Addr (a : address) | Nothing.

Inductive object :=
| Instance (C : id) (slots : list ((id * id) * value))
| Array (element : varType) (cells : list value).

(** An address is a position in the heap. Nothing is ever freed. *)
Definition heap := list object.

(** The values of [this], the parameters and the locals of the running method. *)
Definition frame := list (id * value).

Definition runtime_type (o : object) : varType :=
  match o with Instance C _ => class C | Array T _ => array T end.

Definition default (T : varType) : value :=
  match T with
  | primitive boolT => Val (Bool false)
  | primitive charT => Val (Char 0)
  | primitive byteT => Val (Byte 0)
  | primitive shortT => Val (Short 0)
  | primitive intT => Val (Int 0)
  | primitive longT => Val (Long 0)
  | primitive floatT => Val (Float 0)
  | primitive doubleT => Val (Double 0)
  | _ => Null
  end.

Definition defaults {K} (xs : list (K * varType)) : list (K * value) :=
  map (fun x => (fst x, default (snd x))) xs.

Definition allocate (o : object) (H : heap) : value * heap := (Addr (length H), H ++ [o]).

(** Runs [make] [n] times, so that each row of an array is an array of its own. *)
Fixpoint make_cells (make : heap -> value * heap) (n : nat) (H : heap) : list value * heap :=
  match n with
  | 0 => ([], H)
  | S n =>
      let (v, H1) := make H in
      let (vs, H2) := make_cells make n H1 in
      (v :: vs, H2)
  end.

(** [new s[n]...[n][]...[]], with [extra] empty pairs of brackets. *)
Fixpoint make_array (s : simpType) (sizes : list Z) (extra : nat) (H : heap) : value * heap :=
  match sizes with
  | [] => (default (VT s extra), H)
  | n :: inner =>
      let (cells, H') := make_cells (make_array s inner extra) (Z.to_nat n) H in
      allocate (Array (VT s (length inner + extra)) cells) H'
  end.

Definition in_bounds (i : Z) (cells : list value) : Prop := (0 <= i < Z.of_nat (length cells))%Z.

(** The store check. It looks at objects only: the types must do the rest. *)
Definition storable (Γ : env) (H : heap) (v : value) (element : varType) : Prop :=
  forall a o, v = Addr a -> nth_error H a = Some o -> widens Γ (runtime_type o) element.
