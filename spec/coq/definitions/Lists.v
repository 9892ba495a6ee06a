(** Decidable equality, and lists used as finite maps. *)
From Coq Require Export String ZArith List Bool.
Export ListNotations.
#[global] Open Scope string_scope.
#[global] Open Scope list_scope.

Class Equality (A : Type) := equal : forall x y : A, {x = y} + {x <> y}.

#[export] Instance string_equality : Equality string := string_dec.
#[export] Instance nat_equality : Equality nat := Nat.eq_dec.
#[export] Instance list_equality {A} `{Equality A} : Equality (list A) := list_eq_dec equal.
#[export] Instance pair_equality {A B} `{Equality A} `{Equality B} : Equality (A * B).
Proof. intros x y. decide equality; apply equal. Defined.

(** The first binding of [k]. *)
Fixpoint lookup {K V} `{Equality K} (k : K) (l : list (K * V)) : option V :=
  match l with
  | [] => None
  | (k', v) :: rest => if equal k k' then Some v else lookup k rest
  end.

(** Changes the first binding of [k], and adds none. *)
Fixpoint update {K V} `{Equality K} (k : K) (v : V) (l : list (K * V)) : list (K * V) :=
  match l with
  | [] => []
  | (k', old) :: rest => if equal k k' then (k', v) :: rest else (k', old) :: update k v rest
  end.

(** Changes the element at position [n], and adds none. *)
Fixpoint replace {A} (n : nat) (x : A) (l : list A) : list A :=
  match l, n with
  | [], _ => []
  | _ :: rest, 0 => x :: rest
  | y :: rest, S n => y :: replace n x rest
  end.
