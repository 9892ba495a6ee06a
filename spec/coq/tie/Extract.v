(** Extracts the checker and the machine to OCaml. Numbers stay as Coq defines them. *)
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlNativeString.
From Jref Require Import Check Run.

Extraction "model.ml" check check_entry initial run runtime_type.
