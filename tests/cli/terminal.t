A run on a terminal says when it waits for cards, shows its progress, and wipes that when ^C stops it.

  $ command -v tmux >/dev/null || exit 77
  $ cat >wait.s70 <<'END'
  > WAIT     START X'400'
  >          USING *,15
  >          RDF   1(1),CARD,CARD+79
  >          PS    1(1)
  >          WR    3(1),CARD,CARD+79
  >          PS    3(1)
  > SPIN     B     SPIN
  > CARD     DS    CL80
  >          END   WAIT
  > END
  $ terminal() { tmux -S socket -f /dev/null "$@"; }
  $ screen() { terminal capture-pane -p | grep .; }
  $ await() { for try in $(seq 300); do screen | grep -q "$1" && return; sleep 0.1; done; }
  $ terminal new-session -d -x 100 -y 20 'trap : INT; deckhand run wait.s70; echo status $?; read line'
  $ await .; terminal send-keys ALPHA Enter
  $ await steps; screen | sed -n '$s/[0-9][0-9.]* [a-z]* on/TIME on/; $s/^[0-9]*/N/p'; terminal send-keys C-c
  N steps, TIME on the real machine, at 0410; ^C stops
  $ await status; screen | sed 's/after [0-9]* steps/after N steps/'; terminal kill-server
  deckhand: the program reads what you type, a line at a time; ^D ends it
  ALPHA
  ALPHA
  wait.s70:7:1: error: stopped at 0410 <SPIN>: interrupted after N steps
  SPIN     B     SPIN
  ^
  status 3
