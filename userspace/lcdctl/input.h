/* SPDX-License-Identifier: GPL-2.0 */
/* Text from the operands, a file or standard input */
#ifndef LCDCTL_INPUT_H
#define LCDCTL_INPUT_H

#include "lcdctl.h"
#include "text.h"

/**
 * struct input - what the user gave
 * @name: where it came from, for messages
 * @text: the text in UTF-8, without a byte-order mark or escape sequences; it
 *	lasts until exit
 */
struct input {
	const char *name;
	struct text text;
};

struct input input_read(const struct request *req, int first_operand);
struct input input_read_source(const struct request *req, int first_operand);
bool input_is_given(const struct request *req, int first_operand);
bool input_is_bounded(const struct request *req);
int input_open(const struct request *req, const char **name);
struct text input_trim_end(struct text text);

#endif /* LCDCTL_INPUT_H */
