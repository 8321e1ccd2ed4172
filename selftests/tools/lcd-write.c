// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: lcd-write NODE STEP...
 *
 * Makes the system calls that a shell cannot. A step is text for one write(), or:
 *   --fsync        fsync()
 *   --o-sync       open the node again, with O_SYNC
 *   --append       likewise with O_APPEND
 *   --truncate     likewise with O_TRUNC
 *   --pause        wait for 100 ms
 *   --bytes TEXT   a write() for each byte
 *   --fault        a write() from a bad address
 *   --time TEXT    a write(); prints when it began and how long it took, in ns
 *   --fail N TEXT  a write() in which the Nth allocation fails; exits 3 if it made fewer
 *   --print FILE   copy that file to standard output
 */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static long check(long result, const char *call)
{
	if (result < 0)
		err(1, "%s", call);

	return result;
}

static void print(const char *path)
{
	int fd = check(open(path, O_RDONLY), path);
	char buf[4096];

	check(write(STDOUT_FILENO, buf, check(read(fd, buf, sizeof(buf)), path)), "print");
	close(fd);
}

static long long now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);

	return time.tv_sec * 1000000000LL + time.tv_nsec;
}

/* It pauses on both sides, so that nothing of this program competes with the worker. */
static void timed_write(int fd, const char *text)
{
	long long start, end;

	usleep(5000);
	now();
	start = now();
	check(write(fd, text, strlen(text)), "write");
	end = now();
	usleep(5000);
	printf("%lld %lld\n", start, end - start);
}

static void failing_write(int fd, const char *nth, const char *text)
{
	int control = check(open("/proc/self/fail-nth", O_RDWR), "fail-nth");
	char left = '0';

	check(write(control, nth, strlen(nth)), "fail-nth");
	if (write(fd, text, strlen(text)) < 0)
		warn("write");
	check(pread(control, &left, 1, 0), "fail-nth");
	check(pwrite(control, "0", 1, 0), "fail-nth");
	if (left != '0')
		_exit(3);
}

int main(int argc, char **argv)
{
	int fd;

	if (argc < 2)
		errx(2, "usage: lcd-write NODE STEP...");

	fd = check(open(argv[1], O_WRONLY), "open");

	for (char **step = argv + 2; *step; step++) {
		if (!strcmp(*step, "--fsync")) {
			check(fsync(fd), "fsync");
		} else if (!strcmp(*step, "--o-sync")) {
			fd = check(open(argv[1], O_WRONLY | O_SYNC), "open");
		} else if (!strcmp(*step, "--append")) {
			fd = check(open(argv[1], O_WRONLY | O_APPEND), "open");
		} else if (!strcmp(*step, "--truncate")) {
			fd = check(open(argv[1], O_WRONLY | O_TRUNC), "open");
		} else if (!strcmp(*step, "--pause")) {
			usleep(100000);
		} else if (!strcmp(*step, "--bytes") && step[1]) {
			for (const char *byte = *++step; *byte; byte++)
				check(write(fd, byte, 1), "write");
		} else if (!strcmp(*step, "--fault")) {
			check(write(fd, argv[argc], argc), "write");
		} else if (!strcmp(*step, "--time") && step[1]) {
			timed_write(fd, *++step);
		} else if (!strcmp(*step, "--fail") && step[1] && step[2]) {
			failing_write(fd, step[1], step[2]);
			step += 2;
		} else if (!strcmp(*step, "--print") && step[1]) {
			print(*++step);
		} else {
			check(write(fd, *step, strlen(*step)), "write");
		}
	}

	return 0;
}
