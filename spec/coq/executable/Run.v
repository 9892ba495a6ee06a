(** The step function, and running with fuel. *)
From Jref Require Export Step Decide.

Fixpoint integers (vs : list value) : option (list Z) :=
  match vs with
  | [] => Some []
  | Val (Int n) :: rest => option_map (cons n) (integers rest)
  | _ => None
  end.

Definition is_in_bounds (i : Z) (cells : list value) : bool :=
  (0 <=? i)%Z && (i <? Z.of_nat (length cells))%Z.

Definition is_storable (Γ : env) (H : heap) (v : value) (T : varType) : bool :=
  match v with
  | Addr a => match nth_error H a with Some o => does_widen Γ (runtime_type o) T | None => true end
  | _ => true
  end.

Local Notation "'let?' p := a 'in' b" := (match a with Some p => b | _ => None end)
  (at level 200, p pattern, only parsing).

Section Operations.
  Context (P : cprog) (K : list waiting) (L : frame) (H : heap).

  Definition yield (v : value) (H' : heap) : option config := Some ⟨Value v, K, L, H'⟩.
  Definition throw (x : exception) : option config := Some ⟨Thrown x, K, L, H⟩.

  (** The null and bounds checks, and then [k] with the array. *)
  Definition indexed (target index : value) (k : address -> nat -> varType -> list value -> option config) :=
    match target, index with
    | Null, _ => throw NullPointerException
    | Addr a, Val (Int i) =>
        let? Array T cells := nth_error H a in
        if is_in_bounds i cells then k a (Z.to_nat i) T cells else throw ArrayIndexOutOfBoundsException
    | _, _ => None
    end.

  (** The null check, and then [k] with the object. *)
  Definition on_instance (target : value) (k : address -> id -> list (id * id * value) -> option config) :=
    match target with
    | Null => throw NullPointerException
    | Addr a => let? Instance C slots := nth_error H a in k a C slots
    | _ => None
    end.

  (** An operation whose operands have all run. *)
  Definition perform (op : operation) (vs : list value) : option config :=
    match op, vs with
    | Yield v, [] | Body, [Nothing; v] => yield v H
    | Sequence, _ | Discard, [_] => yield Nothing H
    | Branch yes no, [Val (Bool b)] => Some ⟨begin (Stmt (if b then yes else no)), K, L, H⟩
    | ReadLocal x, [] => let? v := lookup x L in yield v H
    | WriteLocal x, [v] => let? _ := lookup x L in Some ⟨Value Nothing, K, update x v L, H⟩
    | Instantiate C fs, [] => yield (Addr (length H)) (H ++ [Instance C (defaults fs)])
    | ReadField D f, [target] =>
        on_instance target (fun _ _ slots => let? v := lookup (D, f) slots in yield v H)
    | WriteField D f, [target; v] =>
        on_instance target (fun a C slots =>
          let? _ := lookup (D, f) slots in
          yield Nothing (replace a (Instance C (update (D, f) v slots)) H))
    | Invoke Ps n, target :: args =>
        on_instance target (fun a C _ =>
          let? (D, _) := find_nearest (envA P) (method_signed (envA P) (n, Ps)) C in
          let? m := find_body P D (n, Ps) in
          if (length args =? length Ps)%nat
          then Some ⟨begin_body m, Caller L :: K, call_frame m (Addr a) args, H⟩
          else None)
    | MakeArray s extra, _ =>
        let? sizes := integers vs in
        if forallb (Z.leb 0) sizes
        then let (v, H') := make_array s sizes extra H in yield v H'
        else throw NegativeArraySizeException
    | ReadElement, [target; index] =>
        indexed target index (fun _ i _ cells => let? v := nth_error cells i in yield v H)
    | WriteElement, [target; index; v] =>
        indexed target index (fun a i T cells =>
          if is_storable (envA P) H v T
          then yield Nothing (replace a (Array T (replace i v cells)) H)
          else throw ArrayStoreException)
    | _, _ => None
    end.
End Operations.

Definition next (P : cprog) (c : config) : option config :=
  match c with
  | ⟨Apply op vs (p :: ps), K, L, H⟩ => Some ⟨begin p, Operand op vs ps :: K, L, H⟩
  | ⟨Apply op vs [], K, L, H⟩ => perform P K L H op vs
  | ⟨Value v, Operand op vs ps :: K, L, H⟩ => Some ⟨Apply op (vs ++ [v]) ps, K, L, H⟩
  | ⟨Value v, Caller L :: K, _, H⟩ => Some ⟨Value v, K, L, H⟩
  | ⟨Thrown x, Operand _ _ _ :: K, L, H⟩ => Some ⟨Thrown x, K, L, H⟩
  | ⟨Thrown x, Caller L :: K, _, H⟩ => Some ⟨Thrown x, K, L, H⟩
  | ⟨_, [], _, _⟩ => None
  end.

Inductive outcome :=
| Returned (v : value) (H : heap)
| Threw (x : exception) (H : heap)
| OutOfFuel (c : config)
| Stuck (c : config).

(** Takes at most [fuel] steps. *)
Fixpoint run (P : cprog) (fuel : nat) (c : config) : outcome :=
  match c, fuel with
  | ⟨Value v, [], _, H⟩, _ => Returned v H
  | ⟨Thrown x, [], _, H⟩, _ => Threw x H
  | _, 0 => OutOfFuel c
  | _, S fuel => match next P c with Some c' => run P fuel c' | None => Stuck c end
  end.
