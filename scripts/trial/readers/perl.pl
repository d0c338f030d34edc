# For each path on standard input, prints the file's tokens, the text of its POD, and the lines of its literals.
use strict;
use warnings;
use JSON::PP;
use PPI;
use Pod::Simple::PullParser;

sub add_literal {
    my ($reading, $line, $text) = @_;
    push @{ $reading->{values} }, $text;
    my $breaks = $text =~ tr/\n//;
    push @{ $reading->{literals} }, [ $line, $line + $breaks ] if $breaks;
}

sub add_pod {
    my ($reading, $line, $pod) = @_;
    my $parser = Pod::Simple::PullParser->new;
    $parser->$_(1) for qw(no_whining no_errata_section);
    $parser->accept_targets('*');
    $parser->set_source(\$pod);
    my $copied_from;
    while (my $token = $parser->get_token) {
        if ($token->is_text) {
            my $text = $token->text;
            if ($copied_from) { add_literal($reading, $line + $copied_from - 1, "$text\n") }
            else { push @{ $reading->{values} }, split ' ', $text }
        }
        $copied_from = $token->is_start && $token->tagname =~ /^(Verbatim|Data)$/ && $token->attr('start_line');
    }
}

sub read_file {
    my ($path) = @_;
    open my $file, '<:raw', $path or die "$path: $!";
    my $source = do { local $/; <$file> };
    # PPI takes no letters outside ASCII in code.
    $source =~ tr/\x80-\xff/x/;
    my $tokens = eval { PPI::Tokenizer->new(\$source)->all_tokens } or return undef;
    my $reading = { values => [], literals => [] };
    my ($line, $body_lines, $is_data) = (1, 0, 0);
    for my $token (@$tokens) {
        my ($class, $text) = (ref $token, $token->content);
        # Only a script can read what follows its __END__.
        $is_data ||= $class =~ /Separator/ && ($text eq '__DATA__' || $path !~ /\.pm$/);
        if ($class =~ /HereDoc/) {
            add_literal($reading, $line + 1 + $body_lines, join '', $token->heredoc);
            $body_lines += 1 + $token->heredoc;
        }
        elsif ($class =~ /Pod/ && !$is_data) { add_pod($reading, $line, $text) }
        elsif ($class =~ /QuoteLike::Words/) { push @{ $reading->{values} }, $token->literal }
        elsif ($token->{sections}) {
            for my $section (grep { defined $_->{position} } @{ $token->{sections} }) {
                my $start = $line + substr($text, 0, $section->{position}) =~ tr/\n//;
                add_literal($reading, $start, substr $text, $section->{position}, $section->{size});
            }
        }
        elsif ($class !~ /Whitespace|Comment/ && ($is_data || $text =~ /\S/)) { add_literal($reading, $line, $text) }
        my $breaks = $text =~ tr/\n//;
        ($line, $body_lines) = ($line + $breaks + $body_lines, 0) if $breaks;
    }
    return $reading;
}

my $json = JSON::PP->new->ascii->allow_nonref;
while (my $path = <STDIN>) {
    chomp $path;
    print $json->encode(read_file($path)), "\n";
}
