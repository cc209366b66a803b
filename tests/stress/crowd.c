// SPDX-License-Identifier: GPL-2.0
#include <string.h>
#include <unistd.h>

#include "../kselftest/lib/system.h"
#include "crowd.h"

static void *run(void *arg)
{
	struct member *member = arg;
	struct crowd *crowd = member->crowd;

	for (; !crowd->stop && !crowd->failed; member->rounds++)
		if (!crowd->round(member))
			crowd->failed = true;
	close(member->fd);

	return NULL;
}

bool crowd_start(struct crowd *crowd, bool (*round)(struct member *member))
{
	unsigned int i;

	memset(crowd, 0, sizeof(*crowd));
	crowd->round = round;
	for (i = 0; i < CROWD; i++) {
		struct member *member = &crowd->members[i];

		*member = (struct member){ .crowd = crowd, .number = i, .fd = -1 };
		if (pthread_create(&member->thread, NULL, run, member))
			return complain("cannot start a thread");
	}

	return true;
}

void crowd_await(struct crowd *crowd, unsigned int rounds)
{
	unsigned int goal[CROWD], i;

	for (i = 0; i < CROWD; i++)
		goal[i] = crowd->members[i].rounds + rounds;
	for (i = 0; i < CROWD; i++)
		while (!crowd->failed && crowd->members[i].rounds < goal[i])
			sleep_ms(5);
}

bool crowd_stop(struct crowd *crowd)
{
	unsigned int i;

	crowd->stop = true;
	for (i = 0; i < CROWD; i++)
		pthread_join(crowd->members[i].thread, NULL);

	return !crowd->failed;
}
