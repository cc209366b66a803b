// SPDX-License-Identifier: GPL-2.0
/* What the kernel has logged since a test began. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "system.h"

/* A record of /dev/kmsg is "header;message\n", then lines of key=value. */
#define RECORD_MAX	2048

bool klog_start(struct klog *log)
{
	log->len = 0;
	log->text[0] = '\0';
	log->fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (log->fd < 0 || lseek(log->fd, 0, SEEK_END) < 0)
		return complain("/dev/kmsg: %s", strerror(errno));
	return true;
}

const char *klog_text(struct klog *log)
{
	char record[RECORD_MAX + 1];
	ssize_t got;

	while ((got = read(log->fd, record, RECORD_MAX)) > 0) {
		const char *message;
		size_t len;

		record[got] = '\0';
		message = record + strcspn(record, ";") + 1;
		len = strcspn(message, "\n") + 1;
		if (log->len + len >= sizeof(log->text)) {
			complain("the kernel's log overflows the test's copy");
			break;
		}
		memcpy(log->text + log->len, message, len);
		log->len += len;
		log->text[log->len] = '\0';
	}
	return log->text;
}

unsigned int klog_count(struct klog *log, const char *part)
{
	const char *at = klog_text(log);
	unsigned int count = 0;

	while (*at && (at = strstr(at, part))) {
		count++;
		at = strchr(at, '\n') + 1;
	}
	return count;
}

void klog_stop(struct klog *log)
{
	close(log->fd);
	log->fd = -1;
}
