# Writes the picture to standard output. The rest has the checksum 0a741ab045a534cf.
set encoding utf8
set terminal svg size 980,870 background 'white' font 'sans,12'
set multiplot layout 3,2

set title "Hydrostatic" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.46487798547992853:0.853227779429217]
plot "./xushu-figure-13.svg.dat" index 0 with lines lw 1.5 lc '#0072B2' title "fd-weno9, N = 6400", \
     "./xushu-figure-13.svg.dat" index 1 with points pt 7 ps 0.35 lc '#D55E00' title "aweno5-moving, N = 200"

set title "Hydrostatic" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.047856431390043544:1.398840554642321]
plot "./xushu-figure-13.svg.dat" index 2 with lines lw 1.5 lc '#0072B2' title "fd-weno9, N = 6400", \
     "./xushu-figure-13.svg.dat" index 3 with points pt 7 ps 0.35 lc '#D55E00' title "aweno5-moving, N = 200"

set title "Subsonic" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.502303539834839:0.8539854576692341]
plot "./xushu-figure-13.svg.dat" index 4 with lines lw 1.5 lc '#0072B2' title "fd-weno9, N = 6400", \
     "./xushu-figure-13.svg.dat" index 5 with points pt 7 ps 0.35 lc '#D55E00' title "aweno5-moving, N = 200"

set title "Subsonic" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-0.04476848716208916:1.3126093998441286]
plot "./xushu-figure-13.svg.dat" index 6 with lines lw 1.5 lc '#0072B2' title "fd-weno9, N = 6400", \
     "./xushu-figure-13.svg.dat" index 7 with points pt 7 ps 0.35 lc '#D55E00' title "aweno5-moving, N = 200"

set title "Supersonic" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "velocity u" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [-3.3829427665271496:-2.1940274620466504]
plot "./xushu-figure-13.svg.dat" index 8 with lines lw 1.5 lc '#0072B2' title "fd-weno9, N = 6400", \
     "./xushu-figure-13.svg.dat" index 9 with points pt 7 ps 0.35 lc '#D55E00' title "aweno5-moving, N = 200"

set title "Supersonic" noenhanced
set xlabel "x" offset 0,0.6 noenhanced; set ylabel "pressure p" noenhanced
unset logscale; set format '%.10h'; set xtics autofreq norotate; set ytics autofreq; set size noratio; set colorbox
set xtics 0.5 norotate
set xrange [*:*]; set yrange [*:*]
set grid lc '#DDDDDD' lt 1; set key below horizontal height 1 Left reverse noenhanced samplen 2
set autoscale xfix
set yrange [0.9586771993054384:1.8684339501956773]
plot "./xushu-figure-13.svg.dat" index 10 with lines lw 1.5 lc '#0072B2' title "fd-weno9, N = 6400", \
     "./xushu-figure-13.svg.dat" index 11 with points pt 7 ps 0.35 lc '#D55E00' title "aweno5-moving, N = 200"
unset multiplot
