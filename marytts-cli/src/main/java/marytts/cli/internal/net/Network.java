package marytts.cli.internal.net;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.UnpooledByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.internal.logging.InternalLoggerFactory;
import io.netty.util.internal.logging.JdkLoggerFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** The server's ports, and the threads that serve all of them. */
public final class Network {
  /** Threads beyond those of admitted requests, to describe and to refuse. */
  private static final int SPARE_THREADS = 512;

  private static final int BACKLOG = 512;
  private static final int MAX_WAITING_CONNECTIONS = 2048;

  /** Unfinished messages may take the room of this many of the largest. */
  private static final int MAX_UNFINISHED_MESSAGES = 24;

  static {
    // Netty would take the host's old SLF4J, and start Log4j before it is configured.
    InternalLoggerFactory.setDefaultFactory(JdkLoggerFactory.INSTANCE);
  }

  private final EventLoopGroup loop = new MultiThreadIoEventLoopGroup(1, NioIoHandler.newFactory());
  private final List<Channel> ports = new ArrayList<>();
  private final ExecutorService threads;
  private final Lobby lobby;
  private final int sendTimeoutSeconds;

  /**
   * A network without ports.
   *
   * @param admitted how many requests can be in hand at once
   * @param maxMessageBytes the size of the largest message that a protocol keeps
   */
  public Network(int admitted, long maxMessageBytes, int sendTimeoutSeconds) {
    this.sendTimeoutSeconds = sendTimeoutSeconds;
    lobby =
        new Lobby(
            MAX_WAITING_CONNECTIONS, maxMessageBytes, MAX_UNFINISHED_MESSAGES * maxMessageBytes);
    threads =
        new ThreadPoolExecutor(
            0, admitted + SPARE_THREADS, 1, TimeUnit.MINUTES, new SynchronousQueue<>());
  }

  /** Takes a port and returns its number. Its clients wait until {@link #open}. */
  public int bind(InetSocketAddress address, Function<Connection, Session<?>> protocol)
      throws IOException {
    ChannelFuture bound =
        new ServerBootstrap()
            .group(loop)
            .channel(NioServerSocketChannel.class)
            .option(ChannelOption.SO_BACKLOG, BACKLOG)
            .option(ChannelOption.AUTO_READ, false)
            .childOption(ChannelOption.ALLOCATOR, new UnpooledByteBufAllocator(false))
            .childOption(ChannelOption.TCP_NODELAY, true)
            .childOption(ChannelOption.ALLOW_HALF_CLOSURE, true)
            .childHandler(
                new ChannelInitializer<Channel>() {
                  @Override
                  protected void initChannel(Channel channel) {
                    Connection connection = new Connection(channel, sendTimeoutSeconds);
                    attach(channel, connection, protocol.apply(connection));
                  }
                })
            .bind(address)
            .awaitUninterruptibly();
    if (!bound.isSuccess()) {
      String port = "port " + address.getPort() + " of " + address.getHostString();
      throw new IOException(
          "cannot listen on " + port + ": " + bound.cause().getMessage(), bound.cause());
    }
    ports.add(bound.channel());
    return ((InetSocketAddress) bound.channel().localAddress()).getPort();
  }

  private <M> void attach(Channel channel, Connection connection, Session<M> session) {
    channel.pipeline().addLast(lobby);
    session.codecs().forEach(channel.pipeline()::addLast);
    channel.pipeline().addLast(new Dispatcher<>(session, connection, lobby, threads));
  }

  /** Begins to accept clients on every port. */
  public void open() {
    ports.forEach(port -> port.config().setAutoRead(true));
  }

  /** Closes every port and connection. */
  public void close() {
    loop.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
    threads.shutdownNow();
  }
}
