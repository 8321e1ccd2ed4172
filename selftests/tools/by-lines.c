// SPDX-License-Identifier: GPL-2.0-only
/*
 * Copies standard input to standard output with a write() for each line, as
 * the echo and printf of bash do.
 */
#include <err.h>
#include <stdio.h>
#include <unistd.h>

int main(void)
{
	char *line = NULL;
	size_t room = 0;
	ssize_t len;

	while ((len = getline(&line, &room, stdin)) > 0)
		if (write(STDOUT_FILENO, line, len) != len)
			err(1, "write");

	return 0;
}
