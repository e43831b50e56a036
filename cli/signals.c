#include "cli/signals.h"

#include <pthread.h>
#include <sys/wait.h>

SignalHold signals_hold(void) {
    static const int interruptions[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    SignalHold hold;
    sigemptyset(&hold.held);
    for (size_t i = 0; i < G_N_ELEMENTS(interruptions); i++) {
        struct sigaction action;
        sigaction(interruptions[i], NULL, &action);
        if (action.sa_handler != SIG_IGN) { // as under nohup
            sigaddset(&hold.held, interruptions[i]);
        }
    }
    // A child's end is awaited as one more signal, which our parent may have left ignored.
    signal(SIGCHLD, SIG_DFL);
    sigaddset(&hold.held, SIGCHLD);
    pthread_sigmask(SIG_BLOCK, &hold.held, &hold.mask_before);
    return hold;
}

void signals_release(const SignalHold *hold) {
    pthread_sigmask(SIG_SETMASK, &hold->mask_before, NULL);
}

bool wait_unless_interrupted(const SignalHold *hold, pid_t child, int *status) {
    while (waitpid(child, status, WNOHANG) == 0) {
        int number = 0;
        sigwait(&hold->held, &number);
        if (number != SIGCHLD) {
            kill(-child, SIGKILL);
            waitpid(child, status, 0);
            raise(number); // to be delivered on release
            return false;
        }
    }
    return true;
}

void survive_failed_writes(bool survives) {
    signal(SIGPIPE, survives ? SIG_IGN : SIG_DFL);
    signal(SIGXFSZ, survives ? SIG_IGN : SIG_DFL);
}
