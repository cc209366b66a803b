/* SPDX-License-Identifier: GPL-2.0 */
/* Threads that each do one thing over and over, beside a test */
#ifndef STRESS_CROWD_H
#define STRESS_CROWD_H

#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>

#define CROWD	8

/**
 * struct member - one thread
 * @crowd: its crowd
 * @thread: the thread
 * @number: from 0
 * @fd: a file of its own, or -1; closed when it stops
 * @rounds: how often it has done the thing
 */
struct member {
	struct crowd *crowd;
	pthread_t thread;
	unsigned int number;
	int fd;
	atomic_uint rounds;
};

struct crowd {
	bool (*round)(struct member *member);
	atomic_bool stop;
	atomic_bool failed;
	struct member members[CROWD];
};

bool crowd_start(struct crowd *crowd, bool (*round)(struct member *member));
/* Wait until every member has done @rounds more, or one has failed. */
void crowd_await(struct crowd *crowd, unsigned int rounds);
/* Return: whether every round succeeded. */
bool crowd_stop(struct crowd *crowd);

#endif /* STRESS_CROWD_H */
