// SPDX-License-Identifier: GPL-2.0
/* Run a command with a terminal for its standard output, and pass on what it prints. */
#include <err.h>
#include <pty.h>
#include <stdio.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	struct termios raw = { };
	int master, slave, status;
	char text[256];
	ssize_t len;

	if (!mkdir("/dev/pts", 0755))
		mount("devpts", "/dev/pts", "devpts", 0, NULL);
	if (argc < 2 || openpty(&master, &slave, NULL, &raw, NULL))
		err(2, "no command, or no terminal");

	if (!fork()) {
		dup2(slave, STDOUT_FILENO);
		execvp(argv[1], argv + 1);
		err(2, "%s", argv[1]);
	}

	close(slave);
	while ((len = read(master, text, sizeof(text))) > 0)
		fwrite(text, 1, len, stdout);
	wait(&status);

	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
