// SPDX-License-Identifier: GPL-2.0
/* lcdctl: the ioctls of /dev/lcd, for the shell */

#include <stdio.h>
#include <string.h>

#include "lcdctl.h"

static const struct command * const commands[] = {
	&info_command,
	&status_command,
	&print_command,
	&page_command,
	&notify_command,
	&big_command,
	&bar_command,
	&marquee_command,
	&glyph_command,
	&clear_command,
	&home_command,
	&reset_command,
	&cursor_command,
	&shift_command,
	&mode_command,
	&backlight_command,
	&color_command,
	&contrast_command,
	&key_command,
	&show_command,
	&dump_command,
};

static void print_help(void)
{
	size_t i;

	puts("Usage: lcdctl [-d DEVICE] COMMAND [OPTION]... [OPERAND]...\n"
	     "Control a character display of the lcd6800 driver.\n\nCommands:");
	for (i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-11s%s\n", commands[i]->name, commands[i]->summary);

	options_print_help("");
	puts("\nRows and columns count from 0. See also lcdctl COMMAND --help and lcdctl(1).");
}

static void print_command_help(const struct command *cmd)
{
	printf("Usage: lcdctl %s [OPTION]...", cmd->name);
	if (cmd->operands)
		printf(" %s", cmd->operands);
	printf("\n%s.\n", cmd->summary);
	if (cmd->details)
		printf("\n%s\n", cmd->details);

	options_print_help(cmd->options);
}

static const struct command *find_command(const char *name)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(commands[i]->name, name))
			return commands[i];

	errx(EXIT_USAGE, "unknown command '%s'; see lcdctl --help", name);
}

static void dispatch(struct request *req)
{
	const struct command *cmd;

	if (!req->argc) {
		if (!req->help)
			errx(EXIT_USAGE, "no command given; see lcdctl --help");
		print_help();
		return;
	}

	cmd = find_command(req->argv[0]);
	req->argv++;
	req->argc--;

	if (req->help) {
		print_command_help(cmd);
		return;
	}

	options_check(req, cmd);
	if (cmd->max_operands != ANY_OPERANDS && req->argc > cmd->max_operands)
		errx(EXIT_USAGE, "unexpected operand '%s'; see lcdctl %s --help",
		     req->argv[cmd->max_operands], cmd->name);

	cmd->run(req);
}

int main(int argc, char **argv)
{
	struct request req;

	options_parse(&req, argc, argv);

	if (req.version)
		puts("lcdctl (lcd6800) " VERSION);
	else
		dispatch(&req);

	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");

	return EXIT_SUCCESS;
}
