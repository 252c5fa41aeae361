;;; Uses the documented set-up as a person would, and writes what Emacs then shows to $REPORT.  -*- lexical-binding: t -*-
(require 'cl-lib)

(defun drive-wait (what ready)
  (let ((end (+ (float-time) 60)))
    (while (not (funcall ready))
      (when (> (float-time) end) (error "Never came: %s" what))
      (accept-process-output nil 0.05))))

(defun drive-open (file)
  (find-file (expand-file-name file command-line-default-directory))
  ;; Batch Emacs has no command loop to run this.
  (run-hooks 'post-command-hook)
  (drive-wait "a server" #'eglot-current-server)
  (eglot-current-server))

(defun drive-mistake ()
  (flymake-start)
  (cl-find "semm" (flymake-diagnostics) :key #'flymake-diagnostic-text :test #'string-match-p))

(let* ((server (drive-open "words/tea.pat"))
       (report (list :type (string-remove-suffix "-mode" (symbol-name major-mode))
                     :root (directory-file-name (project-root (eglot--project server)))))
       hover)
  (drive-wait "a diagnostic" #'drive-mistake)
  (let ((found (drive-mistake)))
    (plist-put report :marked (buffer-substring-no-properties (flymake-diagnostic-beg found) (flymake-diagnostic-end found))))

  (search-forward "semm")
  (delete-char -1)
  (eglot--signal-textDocument/didChange)
  (drive-wait "no diagnostic" (lambda () (not (drive-mistake))))
  (search-forward "> te")
  (eglot-hover-eldoc-function (lambda (text &rest _) (setq hover text)))
  (drive-wait "a hover" (lambda () hover))
  (plist-put report :hover hover)

  (plist-put report :hints
             (length (jsonrpc-request server :textDocument/inlayHint
                                      (list :textDocument (eglot--TextDocumentIdentifier)
                                            :range '(:start (:line 1 :character 0) :end (:line 9 :character 0))))))
  (plist-put report :shared (cl-remove-if-not (lambda (file) (eq server (drive-open file)))
                                              ["table.fdt" "bunkei.toml" "last.postgen.xml"]))
  (let ((coding-system-for-write 'utf-8))
    (write-region (json-encode report) nil (getenv "REPORT"))))
