#!/usr/bin/env bash
# Runs the manual's Slurm recipe on a Slurm of one node, and compares its result with that of one unsharded run.
# That Slurm listens on the loopback only, keeps everything in a temporary folder, and ends with this script.
#
# Usage: check_recipe.sh FOLDER_OF_EPISIAM_CLI [SAMPLES]
set -euo pipefail

manual=$(cd "$(dirname "$0")/../.." && pwd)/docs/command-line.md
PATH=$(cd "${1:?Name the folder that holds episiam-cli}" && pwd):$PATH:/usr/sbin
samples=${2:-}

seconds_to_start=60
seconds_to_stop=20
seconds_to_run=1200
daemons=()

fail() {
    echo "$*" >&2
    exit 1
}

# Repeats a command until it succeeds, for at most so many seconds.
within() {
    local deadline=$((SECONDS + $1))
    until "${@:2}"; do
        ((SECONDS < deadline)) || return 1
        sleep 0.5
    done
}

has_ended() { ! kill -0 "$1" 2>/dev/null; }
node_is_idle() { [[ $(sinfo --noheader --format=%T 2>/dev/null) == idle ]]; }
queue_is_empty() { local queue && queue=$(squeue --noheader) && [[ -z $queue ]]; }

# A port that nothing uses, from this one up.
free_port() {
    local port=$1
    while [[ -n $(ss --no-header --all --tcp --numeric "sport = :$port") ]]; do
        port=$((port + 1))
    done
    echo "$port"
}

configure() {
    local user node controller_port
    user=$(id --user --name)
    node=$(hostname --short)
    controller_port=$(free_port 16817)
    mkdir "$folder"/{state,spool,jobs}
    cat >"$SLURM_CONF" <<END
ClusterName=episiam
SlurmctldHost=$node($address)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmctldPort=$controller_port
SlurmdPort=$(free_port $((controller_port + 1)))
SlurmUser=$user
SlurmdUser=$user
AuthInfo=socket=$folder/munge.socket
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool
SlurmctldPidFile=$folder/slurmctld.pid
SlurmdPidFile=$folder/slurmd.pid
JobCompType=jobcomp/filetxt
JobCompLoc=$folder/ended.txt
MailProg=/bin/true
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
NodeName=$node NodeAddr=$address CPUs=$(nproc)
PartitionName=local Nodes=$node Default=YES
END
}

start_daemon() {
    # In a session of its own, so that Ctrl-C leaves it alive to cancel the jobs.
    setsid "$@" >"$folder/$1.log" 2>&1 </dev/null &
    daemons=("$!" "${daemons[@]}")
}

start() {
    mungekey --create --keyfile="$folder/munge.key"
    # Without --force, munged refuses a socket in a folder that other users cannot reach.
    start_daemon munged --foreground --force --key-file="$folder/munge.key" --socket="$folder/munge.socket" \
        --pid-file="$folder/munged.pid" --seed-file="$folder/munged.seed"
    within $seconds_to_start test -S "$folder/munge.socket" || fail "munged did not start."
    start_daemon slurmctld -D
    start_daemon slurmd -D
    within $seconds_to_start node_is_idle || fail "Slurm did not start."
}

stop() {
    local status=$? daemon
    set +e
    trap '' INT TERM HUP
    ((status == 0)) || tail --lines=8 "$folder"/*.log "$folder"/jobs/slurm-*.out >&2 2>/dev/null
    # A job would outlive the daemons.
    if [[ -f $folder/slurmd.pid ]]; then
        scancel --partition=local && within $seconds_to_stop queue_is_empty
    fi
    for daemon in "${daemons[@]}"; do
        kill "$daemon" 2>/dev/null
        within $seconds_to_stop has_ended "$daemon" || kill -KILL "$daemon"
    done
    rm -rf "$folder"
    exit "$status"
}

check_sockets() {
    local sockets socket
    sockets=$(ss --no-header --listening --tcp --udp --numeric --processes |
        awk -v ours="pid=($(IFS='|' && echo "${daemons[*]}"))," '$0 ~ ours { print $5 }')
    [[ -n $sockets ]] || fail "ss shows no socket of Slurm's."
    for socket in $sockets; do
        [[ $socket == 127.* ]] || fail "Slurm listens on $socket, which is not the loopback."
    done
    echo "Slurm listens only on ${sockets//$'\n'/ and }."
}

check_recipe() {
    local recipe whole
    recipe=$(awk '/^```/ { if (block ~ /sbatch/ && inside) printf "%s", block; inside = !inside; block = ""; next }
        { block = block $0 "\n" }' "$manual")
    [[ -z $samples ]] || recipe=$(sed -E "s/--samples [0-9]+/--samples $samples/" <<<"$recipe")
    whole=$(grep -oP 'episiam-cli sample .*?(?= +(\\|--threads|--shard))' <<<"$recipe") || fail "$manual has no Slurm recipe."

    cd "$folder/jobs"
    echo "$recipe"
    bash -euc "$recipe"
    within $seconds_to_run queue_is_empty || fail "The jobs did not end: $(squeue)"
    ! grep -v JobState=COMPLETED "$folder/ended.txt" || fail "Those jobs failed."
    bash -c "$whole" >whole.csv
    [[ -s whole.csv ]] || fail "The unsharded run printed nothing."
    cmp bands.csv whole.csv || fail "The merged result is not that of one run."
    echo "$(wc -l <"$folder/ended.txt") jobs ran. Their $(wc -l <bands.csv) merged lines are exactly those of: $whole"
}

[[ $samples =~ ^([1-9][0-9]*)?$ ]] || fail "The number of samples must be a positive whole number, not \"$samples\"."

# Slurm binds either to every address, or to that of the host's name.
address=$(getent ahostsv4 "$(hostname)" | awk 'NR == 1 { print $1 }') || fail "The name $(hostname) has no address."

# Nothing may lead to a real cluster.
unset "${!SLURM_@}" "${!SBATCH_@}" "${!SQUEUE_@}" "${!SINFO_@}" "${!SCANCEL_@}"
folder=$(mktemp --directory)
export SLURM_CONF=$folder/slurm.conf
trap stop EXIT
trap 'exit 130' INT TERM HUP

configure
start
check_sockets
check_recipe
