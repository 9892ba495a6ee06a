(** Running terms.

    Every phrase of JavaA is an operation on operands, which run from left to right before the
    operation checks anything. A running term is the part in focus, inside a stack of what waits
    for its value. *)
From Jref Require Export State.

Inductive phrase := Exp (e : cexp) | Stmt (s : cstmt).

Inductive operation :=
| Yield (v : value)
| ReadLocal (x : id)
| ReadField (C f : id)
| ReadElement
| WriteLocal (x : id)
| WriteField (C f : id)
| WriteElement
| Invoke (Ps : argType) (m : id)
| Instantiate (C : id) (fs : layout)
| MakeArray (s : simpType) (extra : nat)
| Sequence
| Branch (yes no : cstmt)
| Discard
| Body.                                        (* of a method: its statements, then its result *)

Inductive exception :=
| NullPointerException
| ArrayIndexOutOfBoundsException
| NegativeArraySizeException
| ArrayStoreException
| StackOverflowError
| OutOfMemoryError.

Inductive focus :=
| Apply (op : operation) (done : list value) (todo : list phrase)
| Value (v : value)
| Thrown (x : exception).

Inductive waiting :=
| Operand (op : operation) (done : list value) (todo : list phrase)   (* the hole follows [done] *)
| Caller (L : frame).

Record config := Config { in_focus : focus; stack : list waiting; frame_of : frame; heap_of : heap }.

Notation "⟨ t , K , L , H ⟩" := (Config t K L H) (at level 0).

(** A phrase as its operation and its operands, none of which has run. *)
Definition begin (p : phrase) : focus :=
  match p with
  | Exp (PrimA p) => Apply (Yield (Val p)) [] []
  | Exp VoidA => Apply (Yield Nothing) [] []
  | Exp (VarA (IdA x)) => Apply (ReadLocal x) [] []
  | Exp (VarA (FieldA e C f)) => Apply (ReadField C f) [] [Exp e]
  | Exp (VarA (AccessA e i)) => Apply ReadElement [] [Exp e; Exp i]
  | Exp (CallA e Ps m args) => Apply (Invoke Ps m) [] (Exp e :: map Exp args)
  | Exp (NewClassA C fs) => Apply (Instantiate C fs) [] []
  | Exp (NewArrayA s dims extra) => Apply (MakeArray s extra) [] (map Exp dims)
  | Stmt (BlockA ss) => Apply Sequence [] (map Stmt ss)
  | Stmt (IfA e yes no) => Apply (Branch yes no) [] [Exp e]
  | Stmt (AssignA (IdA x) e) => Apply (WriteLocal x) [] [Exp e]
  | Stmt (AssignA (FieldA o C f) e) => Apply (WriteField C f) [] [Exp o; Exp e]
  | Stmt (AssignA (AccessA a i) e) => Apply WriteElement [] [Exp a; Exp i; Exp e]
  | Stmt (ExprA e) => Apply Discard [] [Exp e]
  end.

Definition begin_body (m : cmethod) : focus :=
  Apply Body [] [Stmt (BlockA (bodyA m)); Exp (returnedA m)].

(** Locals start at their default values. *)
Definition call_frame (m : cmethod) (receiver : value) (args : list value) : frame :=
  (this, receiver) :: combine (map fst (params (headingA m))) args ++ defaults (localsA m).

(** A closed expression, about to run on the empty heap. *)
Definition initial (e : cexp) : config := ⟨begin (Exp e), [], [], []⟩.
