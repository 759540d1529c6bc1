;;; Opens a.jl with the manual's set-up, runs the test's steps, and prints their result.  -*- lexical-binding: t -*-
(require 'json)

;; Debian does not package julia-mode, and the set-up needs only its name and its hook.
(define-derived-mode julia-mode prog-mode "Julia")
(add-to-list 'auto-mode-alist '("\\.jl\\'" . julia-mode))
(setq make-backup-files nil
      eglot-sync-connect 60)

(defun run-forms (text)
  (eval (read (concat "(progn " text ")")) t))

(defun wait-for (condition)
  "Waits until CONDITION holds. In batch mode Emacs is never idle, so edits are sent by hand."
  (eglot--signal-textDocument/didChange)
  (with-timeout (60 (error "Timed out"))
    (while (not (funcall condition))
      (flymake-start)
      (accept-process-output nil 0.1))))

(run-forms (getenv "SET_UP"))
(find-file "a.jl")
;; `eglot-ensure' connects after the next command.
(run-hooks 'post-command-hook)
(let ((result (run-forms (getenv "STEPS"))))
  (eglot-shutdown (eglot-current-server) nil 60)
  (princ (json-encode result)))
