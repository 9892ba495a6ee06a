(** * The JavaS kernel is type sound

    The statements use only what [definitions/] and [executable/] define. *)
From Jref Require Export Elaboration RunningTypes Step Check Run.
From Jref Require Import CheckComplete Soundness.

(** ** Elaboration preserves types *)

Theorem elaboration_preserves_types Γ Δ e A e' :
  elab_exp Γ Δ e A e' -> exp_type Γ Δ e' A.
Proof. apply elab_exp_typed. Qed.

Theorem elaborated_programs_are_typed p P :
  elab_prog p P -> prog_typed P.
Proof. apply elab_prog_typed. Qed.

(** ** Well-typed programs never get stuck *)

Theorem progress P c A :
  prog_typed P -> config_type (envA P) c A ->
  final c \/ exists c', step P c c'.
Proof. eauto using typed_progresses. Qed.

(** [config_type] includes that the heap and every frame conform. *)
Theorem preservation P c c' A :
  prog_typed P -> config_type (envA P) c A -> moves P c c' ->
  grows (heap_of c) (heap_of c') /\
  exists B, config_type (envA P) c' B /\ fits (envA P) B A.
Proof. intros. now apply moves_preserve. Qed.

(** [e] is any closed expression, such as [entry C], which is [new C().main()]. *)
Theorem soundness p P e A e' c :
  elab_prog p P -> elab_exp (env_of p) [] e A e' -> reaches P (initial e') c ->
  ~ stuck P c /\ heap_conforms (env_of p) (heap_of c).
Proof. apply elaborated_sound. Qed.

(** ** The executable versions *)

Theorem check_is_sound p P :
  check p = Ok P -> elab_prog p P.
Proof. apply check_sound. Qed.

Theorem check_is_complete p P :
  elab_prog p P -> exists P', check p = Ok P'.
Proof. apply check_complete. Qed.

(** So [step] is deterministic. *)
Theorem next_is_step P c c' :
  next P c = Some c' <-> step P c c'.
Proof. apply next_iff. Qed.

Theorem checked_programs_never_get_stuck p P C A e :
  check p = Ok P -> check_entry p C = Ok (A, e) ->
  forall fuel c, run P fuel (initial e) <> Stuck c.
Proof. apply checked_not_stuck. Qed.

Theorem checked_results_conform p P C A e :
  check p = Ok P -> check_entry p C = Ok (A, e) ->
  forall fuel v H, run P fuel (initial e) = Returned v H -> conforms (env_of p) H v A.
Proof. apply checked_result. Qed.
