#!/usr/bin/env bash
# A private Slurm of one node, for tests. All of it lives in FOLDER, and it listens on loopback alone.
#
#   scripts/slurm.sh start FOLDER [SETTING...]    a SETTING replaces a line of slurm.conf: MinJobAge=2
#   scripts/slurm.sh stop FOLDER
#   scripts/slurm.sh missing                      lists the Debian packages that it needs and lacks
#
# Slurm's commands reach it with SLURM_CONF=FOLDER/slurm.conf.
set -euo pipefail
PATH=$PATH:/usr/sbin
unset "${!SLURM@}" "${!SBATCH_@}" "${!SQUEUE_@}" "${!SCANCEL_@}" "${!SINFO_@}"

fail() {
  echo "error: $*" >&2
  exit 1
}

missing() {
  local package
  for package in slurmctld slurmd slurm-client munge libnss-wrapper; do
    [ "$(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
      echo "$package"
  done
}

# Below the ports that the kernel hands out, so that no connection takes it meanwhile.
free_port() {
  local port
  while :; do
    port=$((10000 + RANDOM % 20000))
    grep -qs "$(printf ':%04X ' "$port")" /proc/net/tcp /proc/net/tcp6 || break
  done
  echo "$port"
}

configure() {
  local controller_port node_port setting
  controller_port=$(free_port)
  until node_port=$(free_port) && [ "$node_port" != "$controller_port" ]; do :; done
  mkdir -p "$folder/state" "$folder/spool"
  (umask 077 && head --bytes 128 /dev/urandom >"$folder/munge.key")
  echo '127.0.0.1 localhost' >"$folder/hosts"
  # The plugin for version 2 needs systemd even to load. This one loads anywhere, and is never used.
  echo 'CgroupPlugin=cgroup/v1' >"$folder/cgroup.conf"
  : >"$folder/plugstack.conf"
  # A requeued job waits for cred_expire seconds. The node claims 4 cores whatever the machine has.
  cat >"$SLURM_CONF" <<CONF
ClusterName=octoflood-test
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=$controller_port
SlurmdPort=$node_port
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$(id --user --name)
SlurmdUser=$(id --user --name)
AuthType=auth/munge
AuthInfo=socket=$folder/munge.socket,cred_expire=5
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool
SlurmctldPidFile=$folder/slurmctld.pid
SlurmdPidFile=$folder/slurmd.pid
SlurmctldLogFile=$folder/slurmctld.log
SlurmdLogFile=$folder/slurmd.log
PlugStackConfig=$folder/plugstack.conf
MailProg=/bin/true
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerType=sched/builtin
SchedulerParameters=batch_sched_delay=0,sched_interval=1,sched_min_interval=0
SlurmdParameters=config_overrides
ReturnToService=2
KillWait=2
NodeName=node NodeHostname=localhost NodeAddr=127.0.0.1 CPUs=4 RealMemory=4096
PartitionName=main Nodes=node Default=YES MaxTime=60 State=UP
CONF
  for setting in "$@"; do
    sed --in-place "/^${setting%%=*}=/d" "$SLURM_CONF"
    echo "$setting" >>"$SLURM_CONF"
  done
}

# Slurm binds to the address of the host's name, so its daemons are told that the name is localhost.
daemon() {
  LD_PRELOAD=libnss_wrapper.so NSS_WRAPPER_HOSTS=$folder/hosts NSS_WRAPPER_HOSTNAME=localhost \
    "$@" -f "$SLURM_CONF"
}

# A process of that id is ours only if it was started with this folder.
is_ours() {
  grep -qsF "$folder/" "/proc/$1/cmdline"
}

within() {
  local deadline=$((SECONDS + $1))
  until "${@:2}"; do
    [ "$SECONDS" -lt "$deadline" ] || return 1
    sleep 0.1
  done
}

node_is_idle() { [ "$(sinfo --noheader --format=%T 2>/dev/null)" = idle ]; }
queue_is_empty() { [ -z "$(squeue --noheader 2>/dev/null)" ]; }
has_ended() { ! is_ours "$1"; }

pid_of() {
  local pid
  pid=$(cat "$folder/$1.pid" 2>/dev/null) && is_ours "$pid" && echo "$pid"
}

stop() {
  local name pid
  if pid=$(pid_of slurmctld); then
    kill -CONT "$pid"
    scancel --user="$(id --user)" || true
    within 20 queue_is_empty || true
  fi
  for name in slurmd slurmctld munged; do
    pid=$(pid_of "$name") || continue
    kill "$pid"
    within 10 has_ended "$pid" || kill -KILL "$pid"
  done
}

give_up() {
  tail --lines 20 "$folder"/*.log >&2 || true
  stop
  fail 'Slurm did not start.'
}

start() {
  [ -z "$(missing)" ] || fail "Install these first: $(missing | xargs)"
  mkdir -p "$folder"
  [ -z "$(ls -A "$folder")" ] || fail "$folder is not empty."
  configure "$@"
  # Without --force, munged refuses a folder that other users cannot enter.
  munged --force --key-file="$folder/munge.key" --socket="$folder/munge.socket" \
    --pid-file="$folder/munged.pid" --log-file="$folder/munged.log" \
    --seed-file="$folder/munged.seed" --origin=127.0.0.1 2>"$folder/start.log" || give_up
  daemon slurmctld || give_up
  daemon slurmd -N node || give_up
  within 60 node_is_idle || give_up
}

case ${1:-} in
missing) missing ;;
start | stop)
  folder=$(realpath --canonicalize-missing "${2:?Name a folder.}")
  [[ $folder =~ ^[[:alnum:]/._-]+$ ]] || fail "slurm.conf cannot hold the path $folder."
  export SLURM_CONF=$folder/slurm.conf
  "$1" "${@:3}"
  ;;
*) fail 'Usage: slurm.sh start FOLDER [SETTING...] | stop FOLDER | missing' ;;
esac
